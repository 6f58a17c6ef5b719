# A straight initial that crosses 30 NM, and a turn of 20 degrees to the left at the PFAF.
format: 1
kind: approach
name: taper-and-offset-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IAF: 29.3667605N 40.2283319W
  IF: 29.8222612N 40.0393194W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IAF, role: IAF, altitude: 9000 ft}
  - {path: TF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The initial starts 2 NM before its fix, and half-way along the taper it is 3 NM and 4.5 NM wide on each side.
    Inside the turn the intermediate's edges run straight from line A to line B. The descent of 300 ft/NM follows
    one of 190 ft/NM, which is too steep for slowing down.
  obstacles:
    - {id: in-taper, position: 29.5684346N 40.2210979W, elevation: 1000 ft}
    - {id: past-taper, position: 29.5213979N 40.0727168W, elevation: 5000 ft}
  expect:
    IAF to IF:
      controlling_obstacle: in-taper
      unrounded_altitude: {value: 1250 ft, within: 1 ft}
      segment_is_not_too_long: pass
      primary_area:
        holds: [29.3354927N 40.2412402W, 29.4955918N 40.0939975W, 29.5641137N 40.2074396W,
          29.5635330N 40.1064473W, 29.8378057N 40.0328368W]
        excludes: [29.3351785N 40.2413698W, 29.4954778N 40.0936385W, 29.5642274N 40.2077990W,
          29.5634190N 40.1060880W, 29.8381198N 40.0327058W]
      evaluation_area:
        holds: [29.5523737N 40.2732600W, 29.5215120N 40.0730759W, 29.5918887N 40.1959372W]
        excludes: [29.5524873N 40.2736195W, 29.5213979N 40.0727168W, 29.5920024N 40.1962967W]
    IF to FAF:
      course_is_aligned: pass
      descent_is_not_too_steep: pass
      steep_leg_follows_deceleration: fail
      primary_area:
        holds: [29.9171330N 40.0301547W, 29.9248175N 39.9835814W]
        excludes: [29.9172472N 40.0305152W, 29.9248175N 39.9831978W]
      evaluation_area:
        holds: [29.9208989N 40.0420440W, 29.9248164N 39.9762168W]
        excludes: [29.9210131N 40.0424045W, 29.9248163N 39.9758332W]

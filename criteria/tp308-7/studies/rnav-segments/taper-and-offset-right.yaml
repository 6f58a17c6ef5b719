# A straight initial that crosses 30 NM, and a turn of 20 degrees to the right at the PFAF.
format: 1
kind: approach
name: taper-and-offset-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IAF: 29.3667605N 39.7716681W
  IF: 29.8222612N 39.9606806W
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
    - {id: in-taper, position: 29.5684346N 39.7789021W, elevation: 1000 ft}
    - {id: past-taper, position: 29.5213979N 39.9272832W, elevation: 5000 ft}
  expect:
    IAF to IF:
      controlling_obstacle: in-taper
      unrounded_altitude: {value: 1250 ft, within: 1 ft}
      segment_is_not_too_long: pass
      primary_area:
        holds: [29.3354927N 39.7587598W, 29.5410140N 39.7626804W, 29.5300660N 39.8999886W,
          29.5861996N 39.8220366W, 29.8378057N 39.9671632W]
        excludes: [29.3351785N 39.7586302W, 29.5411276N 39.7623210W, 29.5299520N 39.9003477W,
          29.5863134N 39.8216772W, 29.8381198N 39.9672942W]
      evaluation_area:
        holds: [29.4841836N 39.9419027W, 29.5726404N 39.7656022W, 29.5578318N 39.9115165W]
        excludes: [29.4840694N 39.9422617W, 29.5727541N 39.7652427W, 29.5577178N 39.9118757W]
    IF to FAF:
      course_is_aligned: pass
      descent_is_not_too_steep: pass
      steep_leg_follows_deceleration: fail
      primary_area:
        holds: [29.9171330N 39.9698453W, 29.9248175N 40.0164186W]
        excludes: [29.9172472N 39.9694848W, 29.9248175N 40.0168022W]
      evaluation_area:
        holds: [29.9208989N 39.9579560W, 29.9248164N 40.0237832W]
        excludes: [29.9210131N 39.9575955W, 29.9248163N 40.0241668W]

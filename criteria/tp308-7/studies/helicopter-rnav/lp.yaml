format: 1
kind: approach
name: lp
type: RNAV
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0100241N 40.0000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
point_in_space: true
minima: [{line: LNAV}, {line: LP, altitude: 400 ft}]
fixes:
  IF: 29.8997579N 40.0000000W
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  HOLD: 30.1336538N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 2000 ft}
  - {path: TF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: HOLD, altitude: 3000 ft, speed: 70 kt}
  - {path: HM, fix: HOLD, true_course: 0 degT, turn: right, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    The LP areas, and a VFR area that splays at 20 degrees. From an MDA 300 ft above the surface, section 1 climbs for
    a quarter of a mile. A mast is a foot through section 2.
  ground: 100 ft
  obstacles:
    - {id: secondary, position: 29.9665859N 39.9924887W, elevation: 260.00 ft}
    - {id: climb, position: 30.0501204N 39.9961592W, elevation: 1150.89 ft}
  expect:
    procedure:
      fictitious_helipoint: 30.0071490N 40.0000000W
      flight_path_alignment_point: 30.0319585N 40.0000000W
      threshold_course_width: 106.75 m
      length_offset: 0 m
    IF to PFAF:
      intermediate_fix_is_far_enough: pass
      primary_area:
        holds: [29.9081083N 39.9713115W, 29.9415242N 40.0192503W, 29.9664187N 39.9901319W]
        excludes: [29.9081083N 39.9711581W, 29.9415242N 40.0194038W, 29.9664187N 39.9899784W]
      evaluation_area:
        holds: [29.9081059N 39.9617231W, 29.9415213N 40.0336377W]
        excludes: [29.9081058N 39.9615697W, 29.9415213N 40.0337912W]
    "LP: PFAF to MAP":
      unrounded_altitude: {value: 385.00 ft, within: 0.2 ft}
      primary_area:
        holds: [29.9498790N 39.9932745W, 29.9998329N 40.0027164W]
        excludes: [29.9498790N 39.9931978W, 29.9998329N 40.0027932W]
      evaluation_area:
        holds: [29.9495517N 40.0000000W, 30.0003274N 40.0000000W, 29.9665858N 39.9904393W]
        excludes: [29.9494849N 40.0000000W, 30.0003943N 40.0000000W, 29.9665858N 39.9903625W]
    LP VFR segment:
      evaluation_area:
        holds: [30.0070434N 39.9930410W, 30.0070434N 40.0069590W, 30.0148512N 40.0000000W]
        excludes: [30.0070434N 39.9929258W, 30.0070434N 40.0070742W, 30.0149062N 40.0000000W, 30.0003107N 40.0000000W]
    LP A:
      section_1: {end_station: {value: 3.4543 NM, within: 0.002 NM}, surface: {value: 376.00 ft, within: 0.2 ft}}
      minimum_altitude: 420 ft
    LP missed approach:
      greatest_penetration: {value: 1.00 ft, within: 0.5 ft}
      section_2_is_clear: fail
      clearing_gradient: 401 ft/NM

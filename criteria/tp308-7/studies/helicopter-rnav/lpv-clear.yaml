format: 1
kind: approach
name: lpv-clear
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
glidepath: {angle: 4.5 deg, crossing_height: 0 ft}
reference_datum_point: {position: 30.0109984N 40.0000000W, elevation: 100 ft, geoid_height: -20 m}
minima: [{line: LPV}, {line: LNAV}]
fixes:
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  HOLD: 30.1336538N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1800 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: HOLD, altitude: 3000 ft, speed: 70 kt}
  - {path: HM, fix: HOLD, true_course: 0 degT, turn: right, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    A mast is a foot under each of W, X and Y. The DA is the glidepath's altitude at the MAP, and only a bound, since
    formula 7-12 is lost.
  ground: 100 ft
  obstacles:
    - {id: w, position: 29.9780032N 40.0000000W, elevation: 580.33 ft}
    - {id: x, position: 29.9752535N 39.9952627W, elevation: 793.43 ft}
    - {id: y, position: 29.9725037N 40.0082111W, elevation: 1048.67 ft}
  expect:
    procedure:
      flight_path_alignment_point: 30.0358080N 40.0000000W
      threshold_ellipsoid_height: 10.5 m
      hlpv_data_block: [operation type 0, service provider 0, airport TEST, runway number 36, performance designator 0,
        route indicator blank, data selector 0, path identifier W36A, RDP 300039.5940N 0400000.0000W,
        RDP height +00105, FPAP 300208.9085N 0400000.0000W, TCH 0000.0 F, glidepath 04.50, course width 106.75 m,
        length offset 0, HAL 40 m, VAL 50 m]
    LPV final:
      surface_slope: 22.667
      primary_area:
        holds: [29.9862519N 39.9951560W, 30.0081581N 40.0000000W]
        excludes: [29.9862519N 39.9950929W, 30.0082131N 40.0000000W]
      evaluation_area:
        holds: [29.9862518N 40.0068820W, 29.9495517N 40.0000000W]
        excludes: [29.9862518N 40.0069451W, 29.9494849N 40.0000000W]
      final_length_is_allowed: pass
      lpv_surface_is_clear: pass
    LPV missed approach:
      section_2_is_clear: not-assessed
    LPV VFR segment:
      evaluation_area:
        holds: [30.0195024N 40.0000000W, 29.9858704N 40.0000000W]
        excludes: [30.0195574N 40.0000000W, 29.9858154N 40.0000000W]
    LPV A:
      assessed_altitude: 416 ft
      minimum_altitude: not assessed
      section_1_is_clear: not-assessed
      decision_point_is_at_the_map: pass
      section_1: {climb_station: {value: 3.4382 NM, within: 0.002 NM}, surface: {value: 364.84 ft, within: 0.2 ft}}
      evaluation_area:
        holds: [30.0027215N 39.9960019W, 30.0108026N 40.0000000W]
        excludes: [30.0027215N 39.9959387W, 30.0108576N 40.0000000W]

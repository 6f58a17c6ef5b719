# The first example of 10.1.4g. The antenna is 1 NM past the threshold.
format: 1
kind: approach
fallback: tp308
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 40 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 40 ft, width: 150 ft}
runway: "36"
type: ASR
facility: RDR
adaptation: single-sensor
categories: [A]
circling_categories: []
fixes:
  RDR: {position: 30.0167069N 40.0000000W, type: radar}
  EAST: 29.7967036N 39.1379938W
  WEST: 29.7827180N 40.1532229W
  IF: 29.7995142N 40.0000000W
  FAF: 29.8997579N 40.0000000W
  SDF: 29.9331721N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 2800 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 2000 ft}
  - {path: TF, fix: MAP, role: MAP}
transitions:
  EAST: [{path: IF, fix: EAST, role: IAF, altitude: 5000 ft}, {path: TF, fix: IF, role: IF, altitude: 2800 ft}]
  WEST: [{path: IF, fix: WEST, role: IAF, altitude: 7000 ft}, {path: TF, fix: IF, role: IF, altitude: 2800 ft}]
operator: air-force
glidepath: {angle: 3 deg, crossing_height: 49 ft}
minima: [{line: straight-in, altitude: 660 ft}]
missed_approach: [{path: DF, fix: IF, turn: left, altitude: 3000 ft}]

test:
  says: >-
    The final is 1.7 NM wide each side at the FAF and 1.1 NM at the threshold. TP 308 lends the fix errors: 0.21 NM at
    the FAF, 0.39 NM at the IF and 500 ft at the MAP. The intermediate tapers from 3 NM over its last 2 NM. The east
    route comes within 40 NM of the antenna 37.8 NM from the IF. The west route turns left by 83 deg.
  ground: 40 ft
  obstacles:
    - {id: on-final, position: 29.9498764N 39.9733331W, elevation: 401 ft}
    - {id: beside-final, position: 29.9498764N 39.9729494W, elevation: 600 ft}
    - {id: on-intermediate, position: 29.8830431N 40.0448625W, elevation: 1401 ft}
    - {id: beside-intermediate, position: 29.8830429N 40.0452459W, elevation: 3000 ft}
  expect:
    FAF to MAP:
      controlling_obstacle: on-final
      minimum_altitude: 660 ft
      evaluation_area:
        holds:
          - 29.9498764N 39.9733331W
          - 29.9498764N 40.0266669W
          - 29.8964125N 39.9675950W
          - 30.0012061N 39.9790778W
        excludes:
          - 29.9498764N 39.9729494W
          - 29.9498764N 40.0270506W
          - 29.8960823N 40.0000000W
          - 29.8980831N 39.9672110W
          - 30.0015419N 40.0000000W
    IF to FAF:
      controlling_obstacle: on-intermediate
      minimum_altitude: 2000 ft
      length_is_within_limits: pass
      course_extends_the_final: pass
      primary_area:
        holds:
          - 29.8646603N 39.9426862W
          - 29.7931530N 40.0572730W
          - 29.8830431N 39.9551375W
        excludes:
          - 29.8646602N 39.9423029W
          - 29.7928313N 40.0000000W
          - 29.8830429N 39.9547541W
          - 29.8999249N 40.0000000W
    "EAST: EAST to IF":
      controlling_clearance: 1000 ft
      route_is_military: pass
      primary_area:
        holds:
          - 29.8474925N 39.2769200W
          - 29.7475842N 39.2776381W
          - 29.8808853N 39.2728453W
          - 29.7141487N 39.2740500W
        excludes:
          - 29.8478266N 39.2769176W
          - 29.7472500N 39.2776405W
          - 29.8812194N 39.2728429W
          - 29.7138145N 39.2740524W
    "WEST: WEST to IF": {turn_is_within_limit: pass}
    procedure:
      vertical_descent_angle: 3.00 deg
      antenna_is_close_enough: pass
      final_length_is_within_limits: pass
      map_is_not_too_late: pass
      missed_approach_has_a_limit: pass
      missed_altitude_is_above_the_minima: pass
      why_no_vdp: There is no DME to mark it.
    6 NM on final: {recommended_altitude: 2000 ft}
    5 NM on final: {recommended_altitude: 1680 ft}
    4 NM on final: {recommended_altitude: 1360 ft}
    3 NM on final: {recommended_altitude: 1040 ft}
    2 NM on final: {recommended_altitude: 720 ft}

# The example of 10.4.5f. The antenna is 1 NM past the threshold.
format: 1
kind: approach
fallback: tp308
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 84 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 84 ft, width: 150 ft}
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
minima: [{line: straight-in, altitude: 660 ft}]

test:
  says: >-
    1,866 ft in 6 NM is 311 ft/NM. The final is 1.7 NM wide each side at the FAF and 1.1 NM at the threshold, and the
    intermediate tapers to it from 3 NM. TP 308 lends the fix errors: 0.21 NM at the FAF, 0.39 NM at the IF and 500 ft
    at the MAP. The east route comes within 40 NM of the antenna 37.8 NM from the IF.
  ground: 84 ft
  obstacles:
    - {id: on-final, position: 29.9498764N 39.9733331W, elevation: 401 ft}
    - {id: beside-final, position: 29.9498764N 39.9729494W, elevation: 600 ft}
    - {id: on-intermediate, position: 29.8746915N 40.0386284W, elevation: 1401 ft}
    - {id: beside-intermediate, position: 29.8746913N 40.0390118W, elevation: 3000 ft}
    - {id: on-pattern, position: 29.8489137N 39.6166900W, elevation: 1801 ft}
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
      fix_is_within_range: pass
      descent_is_optimum: pass
      primary_area:
        holds:
          - 29.8496286N 39.9551525W
          - 29.7931530N 40.0572730W
        excludes:
          - 29.8496285N 39.9547692W
          - 29.7928313N 40.0000000W
          - 29.8999249N 40.0000000W
    "EAST: EAST to IF":
      minimum_altitude: 2900 ft
      altitude_is_high_enough: fail
      descent_is_not_too_steep: pass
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
    "WEST: WEST to IF": {intercept_is_within_limit: pass, descent_gradient: 521 ft/NM, descent_is_not_too_steep: fail}
    procedure:
      final_descent_gradient: 311 ft/NM
      antenna_is_close_enough: pass
      map_is_not_too_late: pass
      pattern_joins_by_the_intermediate_fix: pass
      lost_communications_are_covered: needs-approval
    5 NM on final: {recommended_altitude: 1680 ft}
    4 NM on final: {recommended_altitude: 1380 ft}
    3 NM on final: {recommended_altitude: 1060 ft}
    2 NM on final: {recommended_altitude: 760 ft}

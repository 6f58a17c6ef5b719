# The example of 10.1.4h, with nothing borrowed. The antenna is 17 NM past the threshold.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1173 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1173 ft, width: 150 ft}
runway: "36"
type: ASR
facility: RDR
adaptation: single-sensor
categories: [A]
circling_categories: []
fixes:
  RDR: {position: 30.2840111N 40.0000000W, type: radar}
  EAST: 29.7967036N 39.1379938W
  WEST: 29.7827180N 40.1532229W
  IF: 29.7995142N 40.0000000W
  FAF: 29.8997579N 40.0000000W
  SDF: 29.9331721N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 4000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3300 ft}
  - {path: TF, fix: SDF, role: stepdown, altitude: 2663 ft}
  - {path: TF, fix: MAP, role: MAP}
glidepath: {angle: 3 deg, crossing_height: 50 ft}
vectoring_altitude: 4100 ft
minima: [{line: straight-in, altitude: 1400 ft}]

test:
  says: >-
    The area is 3 NM wide each side until 20 NM from the antenna, and 2.7 NM at the threshold. Without the fix errors
    and adjustments every altitude is a lower bound, which can fail but not pass.
  ground: 1173 ft
  expect:
    SDF to MAP:
      minimum_altitude: not assessed
      status: not-assessed
    FAF to SDF: {altitude_is_high_enough: not-assessed}
    straight-in A: {stated_altitude_is_high_enough: fail}
    procedure:
      vertical_descent_angle: 3.39 deg
      stepdown_is_under_the_path: advice
      vectors_reach_the_first_fix: fail
      general_criteria_are_met: not-assessed
    5 NM on final: {recommended_altitude: 2980 ft}
    4 NM on final: {recommended_altitude: 2660 ft}
    3 NM on final: {recommended_altitude: 2300 ft}
    2 NM on final: {recommended_altitude: 1940 ft}
    1 NM on final: {recommended_altitude: 1580 ft}

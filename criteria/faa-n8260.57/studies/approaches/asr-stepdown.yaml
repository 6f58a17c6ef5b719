# Two gradients, with nothing borrowed.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, width: 150 ft}
runway: "36"
type: ASR
facility: RDR
adaptation: single-sensor
categories: [A]
circling_categories: []
fixes:
  RDR: {position: 30.0167069N 40.0000000W, type: radar}
  EAST: 29.8134091N 39.1378505W
  WEST: 29.7994254N 40.1532483W
  IF: 29.8162216N 40.0000000W
  FAF: 29.8997579N 40.0000000W
  SDF: 29.9331721N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 4000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 2000 ft}
  - {path: TF, fix: SDF, role: stepdown, altitude: 1500 ft}
  - {path: TF, fix: MAP, role: MAP}
vectoring_altitude: 4100 ft
lost_communications: Fly the VOR approach.
minima: [{line: straight-in, altitude: 400 ft}]

test:
  says: The descent is 250 ft/NM to the stepdown fix, and 362.5 ft/NM from it to 50 ft over the threshold.
  expect:
    IF to FAF: {length_is_within_limits: fail, descent_is_not_too_steep: fail, minimum_altitude: not assessed}
    procedure:
      final_descent_gradient: 362.5 ft/NM
      descent_is_stabilized: advice
      vectors_reach_the_intermediate_fix: fail
    4 NM on final: {recommended_altitude: 1500 ft}
    3 NM on final: {recommended_altitude: 1140 ft}
    1 NM on final: {recommended_altitude: 420 ft}

# The antenna is 17 NM past the threshold. The descent of 3.88 deg is too steep to land straight in.
format: 1
kind: approach
fallback: tp308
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
fixes:
  RDR: {position: 30.2840111N 40.0000000W, type: radar}
  EAST: 29.7967036N 39.1379938W
  WEST: 29.7827180N 40.1532229W
  IF: 29.7995142N 40.0000000W
  FAF: 29.8997579N 40.0000000W
  SDF: 29.9331721N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 2520 ft}
  - {path: TF, fix: MAP, role: MAP}
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: circling, altitude: 600 ft}]

test:
  says: >-
    The area is 3 NM wide each side until 20 NM from the antenna, and 2.7 NM at the threshold. The descent to circling
    is 1,920 ft in 6 NM.
  expect:
    FAF to MAP:
      evaluation_area:
        holds:
          - 29.9498666N 39.9426374W
          - 29.9164525N 40.0573434W
          - 29.9749283N 39.9455015W
        excludes:
          - 29.9498665N 39.9422537W
          - 29.9164524N 40.0577270W
          - 29.9749282N 39.9451177W
    straight-in A: {minimum_altitude: not authorized}
    procedure:
      descent_suits_straight_in: advice
      circling_descent_angle: 3.01 deg
      descent_suits_circling: pass
    3 NM on final: {recommended_altitude: 1560 ft}

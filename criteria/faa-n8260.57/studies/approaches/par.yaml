# A military PAR that is reached by vectors.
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
type: PAR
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
operator: navy
glidepath: {angle: 3 deg, crossing_height: 50 ft}
vectoring_altitude: 2800 ft
minima: [{line: PAR, altitude: 99 ft}]

test:
  says: The intermediate tapers to the Y surface, 6,494 ft from the course at the FAF. Half way, it is 2.034 NM wide.
  expect:
    IF to FAF:
      primary_area:
        holds:
          - 29.8496305N 39.9612020W
          - 29.8496305N 40.0387980W
        excludes:
          - 29.8496304N 39.9608187W
          - 29.8496304N 40.0391813W
    PAR A: {par_height_is_allowed: fail}

# A final that is too steep to land straight in, with nothing borrowed.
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
fixes:
  RDR: {position: 30.0167069N 40.0000000W, type: radar}
  EAST: 29.7967036N 39.1379938W
  WEST: 29.7827180N 40.1532229W
  IF: 29.7995142N 40.0000000W
  FAF: 29.8997579N 40.0000000W
  SDF: 29.9331721N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: The circling MDA is only a lower bound, so the descent to it may yet be shallow enough.
  expect:
    procedure: {descent_is_not_too_steep: not-assessed}

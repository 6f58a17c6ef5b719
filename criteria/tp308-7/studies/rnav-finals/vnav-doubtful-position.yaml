format: 1
kind: approach
name: vnav-doubtful-position
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 50 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
average_cold_temperature: -15 degC
minima: [{line: LNAV/VNAV}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The same mast may be 50 ft farther out, where it penetrates the sloping surface.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9838032N 40.0063170W, elevation: 229.50 ft}
  expect:
    LNAV/VNAV C:
      altitude_for_section_1: 509 ft

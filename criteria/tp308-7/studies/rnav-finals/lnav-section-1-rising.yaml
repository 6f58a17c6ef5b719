format: 1
kind: approach
name: lnav-section-1-rising
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C, D]
circling_categories: []
minima: [{line: LNAV, altitude: 400 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast is a foot through the rising surface of category C. The longer flat surface of category D leaves it
    farther through.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.0191121N 39.9873616W, elevation: 351.03 ft}
  expect:
    LNAV C:
      section_1_penetration: {value: 1.00 ft, within: 0.05 ft}
      section_1_is_clear: fail
      altitude_for_section_1: 420 ft
    LNAV D:
      section_1_penetration: {value: 14.07 ft, within: 0.05 ft}

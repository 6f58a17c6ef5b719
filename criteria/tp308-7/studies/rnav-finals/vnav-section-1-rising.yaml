format: 1
kind: approach
name: vnav-section-1-rising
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
categories: [C]
circling_categories: []
average_cold_temperature: -15 degC
minima: [{line: LNAV/VNAV, altitude: 350 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast is 30 ft through the rising surface, which adds 20.3 ft to the DA.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.0085002N 39.9984204W, elevation: 305.05 ft}
  expect:
    LNAV/VNAV C:
      section_1_penetration: {value: 30.00 ft, within: 0.05 ft}
      altitude_for_section_1: 371 ft

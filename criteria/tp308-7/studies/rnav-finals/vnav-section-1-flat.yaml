format: 1
kind: approach
name: vnav-section-1-flat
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
categories: [A, C]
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
    The mast is outside the final, and a foot through the flat surface. That is 150 ft below the DA for category A
    too, since C is the fastest.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9961493N 40.0182220W, elevation: 201.00 ft}
  expect:
    LNAV/VNAV A:
      section_1_penetration: {value: 1.00 ft, within: 0.05 ft}
      altitude_for_section_1: 351 ft

format: 1
kind: approach
name: lpv-through-1by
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
minima: [{line: LPV, altitude: 300 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast is a foot through section 1bY. The decision point moves out 15.5 ft, which adds a foot to the DA.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.0054991N 40.0057735W, elevation: 327.95 ft}
  expect:
    LPV C:
      section_1_penetration: {value: 1.00 ft, within: 0.05 ft}
      section_1_is_clear: fail
      altitude_for_section_1: 304 ft

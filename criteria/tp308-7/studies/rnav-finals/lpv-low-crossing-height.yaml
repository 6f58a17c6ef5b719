format: 1
kind: approach
name: lpv-low-crossing-height
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 40 ft}
type: RNAV
categories: [C]
circling_categories: []
altimeter: {position: 29.6741029N 40.0000000W, elevation: 200 ft, adverse_terrain: false}
minima: [{line: LPV}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    With a crossing height of 40 ft, W starts to rise 190.8 ft late. The pole is a foot through it, so the least
    height is 250 ft, and the remote altimeter adds 60 ft. A crossing height 1.78 ft higher would clear it.
  ground: 90 ft
  obstacles:
    - {id: pole, position: 29.9972504N 39.9990523W, elevation: 118.93 ft}
  expect:
    LPV final:
      greatest_penetration: {value: 1.00 ft, within: 0.05 ft}
      clearing_crossing_height: {value: 41.78 ft, within: 0.05 ft}
    LPV C:
      altitude_for_section_1: 410 ft

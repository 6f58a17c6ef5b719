# A straight missed approach for 6 NM, and then a turn through 180 deg at a fix.
format: 1
kind: approach
name: later-turn-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.008353N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.016707N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
categories: [C]
circling_categories: []
fixes:
  NAV: {position: 29.949879N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.000000N 40.000000W
  TURN: 30.100241N 40.000000W
  END: {position: 29.766087N 40.057449W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: TURN, navaid: NAV, course: 360 degM}
  - {path: DF, fix: END, turn: left, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The area is 3.15 NM wide on each side at the fix, which is more than R in all, so an arc of 3 NM leaves each edge.
    The inner one reaches 9.15 NM from the course. The path's own corridor, round an arc of 1.5 NM, reaches less far.
  expect:
    missed approach C:
      primary_area: {holds: [30.135348N 40.158708W, 30.108770N 40.174567W]}
      evaluation_area: {excludes: [30.135820N 40.159252W, 30.108885N 40.175324W]}

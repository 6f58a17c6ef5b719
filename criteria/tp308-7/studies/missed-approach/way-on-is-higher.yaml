# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: way-on-is-higher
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
  END: {position: 30.167067N 40.000000W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 2000 ft}
  - {path: HM, fix: END, course: 360 degM, turn: right, time: 1 min, altitude: 2000 ft}
minima: [{line: straight-in, altitude: 600 ft}]
transitions:
  END: [{path: IF, fix: END}, {path: TF, fix: NAV, altitude: 5000 ft}]

test:
  says: >-
    The surface ends at 350 + 1,519 ft, above the 1,000 ft that 2,000 ft needs. The route from the hold is at 5,000
    ft, so the climb goes on.
  expect:
    missed approach C:
      needs_climb_in_hold: true
      shuttle_note: Shuttle climb to 5,000 ft BPOC.

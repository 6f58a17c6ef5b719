# The final runs north to the threshold, 15 NM from the VOR. Its primary half-width there is 1.75 NM, and its
# secondary width 0.5 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: turn-135-wide-right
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
  NAV: {position: 29.749392N 40.000000W, type: VOR/DME, variation: 0E}
  FAF: 29.949879N 40.000000W
  MAP: 30.000000N 40.000000W
  END: {position: 29.822918N 39.727851W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: DF, fix: END, turn: right, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The final is wider than the 3 NM radius. A quarter circle from point A is joined to the arc from point D, and that
    to A4.
  expect:
    missed approach C:
      evaluation_area:
        holds: [30.035321N 40.026197W, 30.049943N 39.942388W, 30.049150N 39.889208W, 29.997160N 39.790716W]
        excludes: [30.035555N 40.026465W, 30.050273N 39.942388W, 30.049475N 39.889142W, 29.997435N 39.790506W]
      surface_is_clear: pass
      minimum_altitude: 1000 ft

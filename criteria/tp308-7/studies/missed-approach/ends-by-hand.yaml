# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: ends-by-hand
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
  - {path: VM, course: 360 degM, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    A missed approach with no clearance limit has no area, and leaves the MDA unsettled.
  expect:
    missed approach C:
      surface_is_clear: not-assessed
      minimum_altitude: not assessed
    straight-in C:
      minimum_altitude: incomplete

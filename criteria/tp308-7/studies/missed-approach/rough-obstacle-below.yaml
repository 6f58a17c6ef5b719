# The approach of straight.yaml. Both towers are 5 NM past the MAP, where the surface is at 1,109.5 ft.
format: 1
kind: approach
name: rough-obstacle-below
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 500 ft, vertical: 50 ft}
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
  END: {position: 30.334129N 40.000000W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The nearer to the surface is 5 ft below it, and controls. Raised by 50 ft and moved 500 ft down the slope, it is
    57.5 ft through, and needs 804.5 / (0.76 x 4.918) ft/NM. The other is not adjusted.
  obstacles:
    - {id: controlling, position: 30.083533N 39.980789W, elevation: 1104.5 ft}
    - {id: lower, position: 30.083533N 40.019211W, elevation: 1100 ft}
  expect:
    missed approach C:
      penetrations: ["missed approach C, the straight area: controlling"]
      greatest_penetration: {value: 57.5 ft, within: 0.3 ft}
      surface_is_clear: fail
      required_gradient: 216 ft/NM
    straight-in C:
      minimum_altitude: 660 ft

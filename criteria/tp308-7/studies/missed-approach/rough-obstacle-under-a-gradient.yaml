# rough-obstacle-below.yaml, with a stated climb that is 1 ft/NM too low.
format: 1
kind: approach
name: rough-obstacle-under-a-gradient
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
missed_approach_climb: {gradient: 215 ft/NM, up_to: 2000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The mast comes highest against the steeper surface. The tower, which controls at 40:1, keeps its allowance, and
    1,154.5 ft is 0.9 ft above 350 + 0.76 x 215 x 4.918 ft.
  obstacles:
    - {id: tower, position: 30.083533N 39.980789W, elevation: 1104.5 ft}
    - {id: mast, position: 30.016707N 40.000000W, elevation: 480 ft, horizontal_accuracy: 20 ft, vertical_accuracy: 3 ft}
  expect:
    missed approach C:
      penetrations: ["missed approach C, the straight area: tower"]
      greatest_penetration: {value: 0.9 ft, within: 0.3 ft}
      required_gradient: 216 ft/NM

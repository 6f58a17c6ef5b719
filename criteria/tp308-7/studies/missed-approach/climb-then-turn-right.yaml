# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: climb-then-turn-right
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
  END: {position: 30.120119N 39.637303W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1000 ft}
  - {path: DF, fix: END, turn: right, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    Climbing from 600 to 1,000 ft takes 16,000 ft, where the half-width is 2.084 NM. Section 1 has no secondary area.
    Section 2 starts on its edge at 1,000 - 250 ft, and the obstacles there are 3 NM from that edge.
  obstacles:
    - {id: section-1, position: 30.033409N 40.034562W, elevation: 666.1 ft}
    - {id: section-1-below, position: 30.033409N 40.034562W, elevation: 664.1 ft}
    - {id: section-2, position: 30.006837N 39.913102W, elevation: 1206.7 ft}
    - {id: section-2-below, position: 30.006837N 39.913102W, elevation: 1204.7 ft}
  expect:
    missed approach C:
      section_1_area:
        holds: [30.043828N 40.000000W, 30.022043N 40.031822W]
        excludes: [30.044158N 40.000000W, 30.021943N 40.032184W]
      evaluation_area:
        holds: [30.068967N 40.032142W, 29.995417N 39.844958W]
        excludes: [30.069132N 40.032471W, 29.995089N 39.844920W]
      penetrations:
        - "missed approach C, section 1: section-1"
        - "missed approach C, section 2: section-2"
      required_turn_altitude: 1100 ft
    "missed approach C, section 1: section-1":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, section 2: section-2":
      penetration: {value: 1 ft, within: 0.3 ft}

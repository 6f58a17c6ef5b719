# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: turn-180-narrow-right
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
  END: {position: 29.744574N 39.942563W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: DF, fix: END, turn: right, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The edges are the 3 NM arc from point A, its tangent to A2, and the line from C to C1. Zone 3 starts over point B
    at the MDA.
  obstacles:
    - {id: zone-2, position: 30.033414N 40.000000W, elevation: 654.8 ft}
    - {id: zone-2-below, position: 30.033414N 40.000000W, elevation: 652.8 ft}
    - {id: zone-3, position: 29.916452N 39.942465W, elevation: 1269.4 ft}
    - {id: zone-3-below, position: 29.916452N 39.942465W, elevation: 1267.4 ft}
  expect:
    missed approach C:
      evaluation_area:
        holds: [30.035324N 40.006996W, 30.035303N 39.925800W, 29.923076N 39.870297W, 29.914027N 40.039608W]
        excludes: [30.035557N 40.007264W, 30.035536N 39.925532W, 29.923196N 39.869944W, 29.914086N 40.039981W]
      penetrations:
        - "missed approach C, zone 2: zone-2"
        - "missed approach C, zone 3: zone-3"
    "missed approach C, zone 2: zone-2":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, zone 3: zone-3":
      penetration: {value: 1 ft, within: 0.3 ft}

# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: turn-60-left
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
  END: {position: 30.175256N 40.321308W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: DF, fix: END, turn: left, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The edges are the 3 NM arc from point A, its tangent to A2, and the line from B to B1. Zone 1 is halfway across
    the final's secondary area, so 125 ft below the MDA. Zone 2 is measured from the line A-D-B.
  obstacles:
    - {id: zone-1, position: 30.025058N 40.023039W, elevation: 476.0 ft}
    - {id: zone-1-below, position: 30.023388N 40.023039W, elevation: 474.0 ft}
    - {id: abeam, position: 29.990252N 40.042317W, elevation: 502.9 ft}
    - {id: abeam-below, position: 29.990252N 40.042317W, elevation: 500.9 ft}
    - {id: ahead, position: 30.066792N 40.096037W, elevation: 1183.9 ft}
    - {id: ahead-below, position: 30.066792N 40.096037W, elevation: 1181.9 ft}
  expect:
    missed approach C:
      turn_angle: {value: 60 deg, within: 0.05 deg}
      evaluation_area:
        holds: [30.017084N 39.979654W, 30.126766N 40.085456W, 30.015246N 40.158777W, 30.063511N 40.328572W]
        excludes: [30.017197N 39.979298W, 30.126985N 40.085171W, 30.014927N 40.158875W, 30.063225N 40.328761W]
      primary_area:
        holds: [30.208112N 40.233067W, 30.092494N 40.309455W]
        excludes: [30.208398N 40.232878W, 30.092208N 40.309644W]
      penetrations:
        - "missed approach C, zone 1: zone-1"
        - "missed approach C, zone 2: abeam"
        - "missed approach C, zone 2: ahead"
      turn_is_high_enough: pass
    "missed approach C, zone 1: zone-1":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, zone 2: abeam":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, zone 2: ahead":
      penetration: {value: 1 ft, within: 0.3 ft}

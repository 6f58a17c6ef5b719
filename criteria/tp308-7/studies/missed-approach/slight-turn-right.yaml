# A straight missed approach that leaves the final at 12 deg, past Class F airspace.
format: 1
kind: approach
name: slight-turn-right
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
special_use_airspace:
  - {name: range, activity: military, ceiling: 1100 ft,
    boundary: [30.083533N 40.019211W, 30.083533N 39.980789W, 30.100239N 39.980786W, 30.100239N 40.019214W]}
fixes:
  NAV: {position: 29.949879N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.000000N 40.000000W
  END: {position: 30.326804N 39.919922W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CA, course: 12 degM, altitude: 1000 ft}
  - {path: DF, fix: END, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The mast stands in the wedge between the start line and the square end of the climb, 699 ft past the line. The
    surface there is at 367.5 ft, so the missed approach point must move 1,301 ft. At the airspace it is at 1,109.5 ft.
  obstacles:
    - {id: mast, position: 30.001919N 40.020999W, elevation: 400 ft}
  expect:
    missed approach C:
      surface_is_clear: fail
      surface_is_above_class_f: pass
    "missed approach C, the straight area: mast":
      penetration: {value: 32.5 ft, within: 0.3 ft}
      clearing_relocation: 0.22 NM

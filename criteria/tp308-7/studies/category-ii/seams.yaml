format: 1
kind: approach
name: seams
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E, control_tower: part-time}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    end_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
  36R: {threshold: 29.99999930N 39.98641631W, end: 30.02199607N 39.98641331W, threshold_elevation: 100 ft,
    touchdown_zone_elevation: 100 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81577415N 40.00000000W
  FAF: 29.91476181N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
minima: [{line: ILS, altitude: 1000 ft}, {line: ILS-CAT-II}]
simultaneous:
  monitor: radar
  lowest_safe_altitude: 2500 ft
  alongside:
    - {runway: 36R, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 2800 ft,
      missed_course: 045 degM, turn_altitude: 500 ft}

test:
  says: >-
    Neighbouring surfaces meet with no gap and no step. Each pair of obstacles stands 10 ft to either side of a shared
    edge, and 2 ft through the height that the formulas give there.
  ground: 90 ft
  obstacles:
    - {id: w-by-a, position: 29.99942258N 39.99984205W, elevation: 102.29 ft}
    - {id: a-by-w, position: 29.99947758N 39.99984205W, elevation: 102.00 ft}
    - {id: a-by-b, position: 30.00412440N 39.99939977W, elevation: 102.00 ft}
    - {id: b-by-a, position: 30.00412440N 39.99933658W, elevation: 104.75 ft}
    - {id: b-by-c, position: 30.00412439N 39.99876794W, elevation: 154.25 ft}
    - {id: c-by-b, position: 30.00412439N 39.99870476W, elevation: 158.75 ft}
    - {id: c-by-d, position: 30.00412439N 39.99813611W, elevation: 190.25 ft}
    - {id: d-by-c, position: 30.00412439N 39.99807293W, elevation: 193.00 ft}
    - {id: a-by-a1, position: 30.00822130N 39.99984204W, elevation: 102.00 ft}
    - {id: a1-by-a, position: 30.00827629N 39.99984204W, elevation: 102.25 ft}
    - {id: a1-by-c, position: 30.01622262N 39.99845184W, elevation: 174.50 ft}
    - {id: c-by-a1, position: 30.01622262N 39.99838865W, elevation: 176.25 ft}
    - {id: a1-by-2, position: 30.02471887N 39.99984201W, elevation: 251.75 ft}
    - {id: 2-by-a1, position: 30.02477386N 39.99984201W, elevation: 252.25 ft}
    - {id: 1-by-2, position: 29.96700468N 40.00254742W, elevation: 785.89 ft}
    - {id: 2-by-1, position: 29.96700468N 40.00261058W, elevation: 786.80 ft}
  expect:
    "final: w-by-a": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A: a-by-w": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A: a-by-b": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: b-by-a": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: b-by-c": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: c-by-b": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: c-by-d": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: d-by-c": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A: a-by-a1": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A1: a1-by-a": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A1: a1-by-c": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surfaces B, C and D: c-by-a1": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "surface A1: a1-by-2": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "category II missed approach A, section 2: 2-by-a1": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "breakout surface 1: 1-by-2": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}
    "breakout surface 2 left: 2-by-1": {penetration: {value: 2 ft, within: 0.1 ft}, status: advice}

# Holds in lieu of a procedure turn, just beyond the limits of alignment.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.090628N 39.424172W, elevation: 0 ft, variation: 0E}
runways: {36: {threshold: 30.082275N 39.424172W, end: 30.098981N 39.424172W, threshold_elevation: 0 ft}}
runway: 36
type: VOR
facility: NAV
categories: [A]
fixes:
  NAV: {position: 29.998741N 39.424172W, type: VOR/DME, variation: 0E}
  IF: 29.831670N 39.424172W
  MAP: 30.082275N 39.424172W
transitions:
  NAV: [{path: HF, fix: NAV, role: IAF, navaid: NAV, course: 329 degM, turn: right, time: 1 min, altitude: 1700 ft}]
  IF: [{path: HF, fix: IF, role: IAF, navaid: NAV, course: 2 degM, turn: right, time: 1 min, altitude: 2000 ft}]
final:
  - {path: IF, fix: IF, role: IF, altitude: 2000 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 0 degM, altitude: 1500 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 0 degM}

test:
  says: >-
    The final course is north. Over a facility the hold may be 30 deg off it.
  expect:
    procedure: {hold_at_the_faf_is_aligned: fail, hold_is_aligned: advice}

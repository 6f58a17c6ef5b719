# A 5 NM procedure turn over a FAF that is not a facility.
format: 1
kind: approach
name: procedure-turn-short
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.025060N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.016707N 40.000000W, end: 30.033414N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.016707N 40.000000W
  FAF: 29.949879N 40.000000W
categories: [A]
final:
  - {path: PI, fix: FAF, role: IAF, navaid: NAV, course: 135 degM, distance: 5 NM, turn: right, altitude: 2300 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The intermediate is as long as the turn, as the example in 244a(2) prints, and is 6 NM wide each side where it
    starts. R1 is 4 NM and R3 is 5 NM.
  expect:
    procedure turn at FAF:
      turn_length_is_allowed: pass
      turn_is_not_too_high: pass
      primary_area:
        holds: [30.016538N 39.980802W, 29.782968N 39.961694W, 29.916453N 40.057343W]
        excludes: [30.016873N 39.980802W, 29.782634N 39.961694W, 29.916452N 40.057727W]
    procedure turn inbound to FAF:
      intermediate_length: 5.00 NM
      length_is_allowed: pass
      descent_is_not_too_steep: pass
      evaluation_area:
        holds: [29.866461N 39.885370W, 29.866461N 40.114630W]
        excludes: [29.866460N 39.884795W, 29.866176N 40.000000W]

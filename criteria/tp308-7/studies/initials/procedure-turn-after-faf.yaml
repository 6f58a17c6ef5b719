# A 15 NM procedure turn at 7,000 ft, over a facility 4.1 NM after the FAF.
format: 1
kind: approach
name: procedure-turn-after-faf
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
  FAF: 29.931501N 40.000000W
final:
  - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, distance: 15 NM, turn: right, altitude: 7000 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1500 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    R1 is 6 NM and R3 is 7.5 NM, offset 2.5 NM. The intermediate runs from 15 NM to the FAF.
  expect:
    procedure turn at NAV:
      primary_area:
        holds: [30.100072N 39.980786W, 29.624243N 39.952193W, 29.883016N 40.095668W]
        excludes: [30.100406N 39.980786W, 29.623908N 39.952193W, 29.883016N 40.096052W]
    procedure turn inbound to FAF:
      intermediate_length: 10.90 NM
      turn_fix_is_near_the_faf: fail
      descent_is_not_too_steep: fail
      evaluation_area:
        holds: [29.749509N 39.885504W, 29.931334N 40.000000W]
        excludes: [29.749509N 39.884929W, 29.749225N 40.000000W, 29.931668N 40.000000W]

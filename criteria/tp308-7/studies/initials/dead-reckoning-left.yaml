# A heading of 8 NM that turns left by 45 deg, 3.9 NM before the intermediate fix.
format: 1
kind: approach
name: dead-reckoning-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.831258N 40.000000W
  IAF: {position: 29.671543N 40.108225W, type: NDB}
transitions:
  heading:
    - {path: IF, fix: IAF, role: IAF, altitude: 4000 ft}
    - {path: VI, true_course: 44.9463 degT, altitude: 2500 ft}
    - {path: CF, fix: IF, role: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    After 4 NM the half-width is 6 + 4 tan 15 = 7.07 NM, with the full 1,000 ft to its edge. The intercept needs to
    be 4 NM before the fix.
  obstacles:
    - {id: inside, position: 29.635408N 39.958594W, elevation: 1450 ft}
    - {id: outside, position: 29.635171N 39.958324W, elevation: 5000 ft}
  expect:
    "heading: VI leg from IAF":
      controlling_obstacle: inside
      unrounded_altitude: 2450 ft
      intercept_angle: 45.0 deg
      heading_meets_the_intermediate_course: pass
      intercept_is_early_enough: fail
      intercept_is_not_too_sharp: pass
      intercept_is_not_too_shallow: pass
      heading_is_not_too_long: pass
      evaluation_area:
        holds: [29.802186N 40.149840W, 29.671661N 40.108090W, 29.742511N 39.847280W]
        excludes: [29.671424N 40.108361W, 29.742219N 39.845395W]

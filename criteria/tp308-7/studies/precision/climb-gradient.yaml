format: 1
kind: approach
name: climb-gradient
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81474074N 40.00000000W
  FAF: 29.91498416N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}

test:
  says: >-
    An obstacle 4 NM into section 2 is 100 ft through it. Each foot of DA lifts the surface 1.038 ft. Or the surface
    must gain 707.6 ft, which is 76 percent of the climb from 500 ft.
  ground: 90 ft
  obstacles:
    - {id: ridge, position: 30.08633247N 40.00000000W, elevation: 1134.92 ft}
  expect:
    ILS A:
      minimum_altitude: 397 ft
      controlled_by: the missed approach
      lowest_minima_note: A DA of 300 ft needs 233 ft/NM to 1,500 ft.
      da_is_below_the_intercept: pass
    missed approach A: {surface_is_clear: pass}
    "missed approach A, section 2: ridge": {penetration: 100 ft, clearing_altitude: 397 ft, clearing_gradient: 233 ft/NM}

format: 1
kind: approach
name: join-to-localizer
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.011027N 40.000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.022053N 40.000000W, threshold_elevation: 100 ft, width: 150 ft}
runway: "36"
type: LOC
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 55 ft}
categories: [A]
circling_categories: []
fixes:
  NAV: {position: 30.025060N 40.000000W, type: LOC/DME, variation: 0E}
  FAF: 29.914984N 40.000000W
  MAP: 30.000000N 40.000000W
  IF: 29.747911N 40.000000W
  EAST: 29.747799N 39.827684W
  WEST: 29.747799N 40.172316W
  SOUTH: 29.647665N 40.000000W
transitions:
  EAST: [{path: IF, fix: EAST, role: IAF}, {path: TF, fix: IF, role: IF, altitude: 2500 ft, rnp: 1 NM}]
  WEST: [{path: IF, fix: WEST, role: IAF}, {path: TF, fix: IF, role: IF, altitude: 2500 ft, rnp: 1 NM}]
  SOUTH: [{path: IF, fix: SOUTH, role: IAF}, {path: TF, fix: IF, role: IF, altitude: 2500 ft, rnp: 2 NM}]
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    An RNP 1 leg has 2 NM of primary area and 1 NM of secondary, and any other keeps 4 NM. At the PFAF, X ends 4,003 ft
    from the course and Y 5,655 ft, so 1 NM before it the RNAV edges are 1.329 and 1.965 NM out. The mast is 2 NM before
    the PFAF, in the RNAV primary area and at the rim of the conventional secondary. Edge points are 0.01 NM in and out.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.881564N 39.962040W, elevation: 1400 ft}
  expect:
    IF to FAF:
      altitude_is_high_enough: pass
    "RNAV: IF to FAF":
      controlling_obstacle: mast
      unrounded_altitude: 1900 ft
      altitude_is_high_enough: fail
      primary_area:
        holds: [29.898275N 39.974701W, 29.898275N 40.025299W]
        excludes: [29.898275N 39.974317W, 29.898275N 40.025683W]
      evaluation_area:
        holds: [29.898272N 39.962507W, 29.898272N 40.037493W]
        excludes: [29.898272N 39.962124W, 29.898272N 40.037876W]

# After 16 NM straight ahead, the missed approach joins a parallel course 4 NM to one side.
format: 1
kind: approach
name: course-join-left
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
  TURN: 30.267305N 40.000000W
  END: {position: 30.668219N 40.077301W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: TURN, navaid: NAV, course: 360 degM}
  - {path: CF, fix: END, navaid: END, true_course: 359.961 degT, altitude: 6000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    At 30 deg the course is joined some 7 NM on. From there the area lies 6 NM on each side of it, 4 NM of that primary.
  expect:
    missed approach C:
      evaluation_area:
        holds: [30.400812N 40.192338W, 30.634688N 40.192799W, 30.634826N 39.961749W, 30.258901N 39.884917W]
        excludes: [30.400810N 40.193109W, 30.634687N 40.193572W, 30.634825N 39.960976W, 30.258901N 39.884148W]
      primary_area:
        holds: [30.400863N 40.153794W, 30.634740N 40.154162W, 30.634831N 40.000386W]
        excludes: [30.434273N 40.154617W, 30.634739N 40.154935W]

# A missed approach point that is timed from the FAF, and a hold at an intersection.
format: 1
kind: approach
name: timed-point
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
  NAV: {position: 29.949879N 40.000000W, type: VOR, variation: 0E}
  MAP: 30.001671N 40.000000W
  END: 30.284011N 40.000000W
  CROSS: {position: 30.281747N 39.230032W, type: VOR, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: NAV, course: 360 degM, altitude: 2000 ft}
  - {path: HM, fix: END, navaid: NAV, crossing_navaid: CROSS, course: 360 degM, turn: right, time: 1 min,
    altitude: 2000 ft}

test:
  says: The point is 0.1 NM past the threshold. The hold is sized and checked with its crossing navaid, 40 NM away.
  expect:
    procedure:
      timed_point_is_not_past_the_runway: fail
      missed_approach_hold: {crossing_navaid: CROSS}

# A procedure turn over a fix 5 NM before the FAF.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, width: 150 ft}
runway: "36"
type: VOR
facility: NAV
categories: [A]
circling_categories: []
fixes:
  NAV: {position: 29.8329289N 40.0000000W, type: VOR/DME, variation: 0E}
  SDF: 29.7493918N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: NAV, role: IAF, altitude: 6000 ft}
  - {path: PI, fix: NAV, course: 137 degM, turn: right, distance: 10 NM, altitude: 5300 ft}
  - {path: CF, fix: NAV, role: stepdown, course: 360 degM, altitude: 3200 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1600 ft}
  - {path: TF, fix: MAP, role: MAP}

test:
  says: >-
    2,100 ft in 10 NM is over the 200 ft/NM allowed, and 1,600 ft in 5 NM over the 318. The turn comes inbound on 002.
  expect:
    procedure turn at NAV:
      descent_within_turn: 210 ft/NM
      descent_within_turn_is_allowed: fail
      descent_after_turn_fix_is_allowed: fail
      turn_is_on_the_intermediate_course: fail
      turn_distance_is_allowed: pass
      stepdowns_in_turn_are_allowed: pass
      segment_is_assessed: not-assessed

# An intermediate segment of 6 NM on a 15 NM arc to the left.
format: 1
kind: approach
name: arc-intermediate-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.008039N 39.712084W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.999685N 39.712084W, end: 30.016392N 39.712084W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 29.999685N 39.712084W
  IF: 29.832083N 39.786452W
  FAF: 29.917723N 39.728155W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: AF, fix: FAF, role: FAF, navaid: NAV, turn: left, altitude: 1500 ft}
  - {path: AF, fix: MAP, role: MAP, navaid: NAV, turn: left}

test:
  says: >-
    The area stays 4 NM and 2 NM each side. 2,000 ft in 6 NM is 333 ft/NM.
  obstacles:
    - {id: inside, position: 29.838326N 39.686627W, elevation: 1001 ft}
    - {id: outside, position: 29.821084N 39.653353W, elevation: 5000 ft}
  expect:
    IF to FAF:
      controlling_obstacle: inside
      minimum_altitude: 1600 ft
      altitude_is_high_enough: fail
      arc_radius_is_allowed: pass
      arc_is_on_a_collocated_dme: pass
      final_is_on_the_same_arc: pass
      segment_is_long_enough: pass
      descent_is_not_too_steep: fail
      primary_area:
        holds: [29.906356N 39.818190W, 29.893748N 39.656728W]
        excludes: [29.906526N 39.818520W, 29.838155N 39.686298W]
      evaluation_area:
        holds: [29.923385N 39.851191W, 29.821255N 39.653682W]
        excludes: [29.923556N 39.851521W, 29.820590N 39.799156W]

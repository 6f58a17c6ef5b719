# An intermediate segment of 6 NM on a 15 NM arc to the right.
format: 1
kind: approach
name: arc-intermediate-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.008039N 40.287916W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.999685N 40.287916W, end: 30.016392N 40.287916W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 29.999685N 40.287916W
  IF: 29.832083N 40.213548W
  FAF: 29.917723N 40.271845W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: AF, fix: FAF, role: FAF, navaid: NAV, turn: right, altitude: 1500 ft}
  - {path: AF, fix: MAP, role: MAP, navaid: NAV, turn: right}

test:
  says: >-
    The area stays 4 NM and 2 NM each side. 2,000 ft in 6 NM is 333 ft/NM.
  obstacles:
    - {id: inside, position: 29.838326N 40.313373W, elevation: 1001 ft}
    - {id: outside, position: 29.821084N 40.346647W, elevation: 5000 ft}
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
        holds: [29.906356N 40.181810W, 29.893748N 40.343272W]
        excludes: [29.906526N 40.181480W, 29.838155N 40.313702W]
      evaluation_area:
        holds: [29.923385N 40.148809W, 29.821255N 40.346318W]
        excludes: [29.923556N 40.148479W, 29.820590N 40.200844W]

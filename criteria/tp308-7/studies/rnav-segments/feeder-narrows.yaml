# The straight route of feeders-within-30-miles.yaml, at the width of Table 7-1-2.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
feeders_narrow: true
fixes:
  SOUTH: 29.5321904N 40.0000000W
  IAF: 29.6658537N 40.0000000W
  IF: 29.8162216N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  STRAIGHT:
    - {path: IF, fix: SOUTH, airway_courses: [360 degT]}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: The feeder starts 28 NM from the airport. Points lie 0.01 NM from its edges, at 2 and 3 NM from the course.
  obstacles:
    - {id: beside, position: 29.5822925N 40.0762684W, elevation: 4001 ft}
    - {id: under, position: 29.5822925N 40.0000000W, elevation: 2001 ft}
  expect:
    "STRAIGHT: SOUTH to IAF":
      controlling_obstacle: under
      minimum_altitude: 3100 ft
      primary_area: {holds: 29.5823N 40.03804W, excludes: 29.5823N 40.03842W}
      evaluation_area: {holds: 29.5823N 40.05715W, excludes: 29.5823N 40.05754W}

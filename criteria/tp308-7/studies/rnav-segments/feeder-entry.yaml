# Feeders that leave an airway on a course that the study does not give. Positions were worked out with pyproj.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.1837733N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IF: 30.0000000N 40.0000000W
  FAF: 30.1002406N 40.0000000W
  MAP: 30.1837733N 40.0000000W
  IAF: 29.8000000N 40.0000000W
  WEST: 29.7987508N 40.5746796W
  EAST: 29.7987508N 39.4253204W
  SOUTH: 29.2987590N 40.0000000W
transitions:
  WEST:
    - {path: IF, fix: WEST, altitude: 5000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  EAST:
    - {path: IF, fix: EAST, altitude: 5000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  SOUTH:
    - {path: IF, fix: SOUTH, altitude: 5000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  STATED:
    - {path: IF, fix: WEST, airway_courses: [090 degT], altitude: 5000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Each peak is 6.1 NM from its feeder, just outside the secondary area, and 6 NM after the fix, where a turn of 90
    degrees cuts the corner. Two are above the feeder, on opposite sides of it. The third is 1,000 ft below.
  obstacles:
    - {id: left, position: 29.9011136N 40.4603281W, elevation: 5100 ft}
    - {id: right, position: 29.9011136N 39.5396719W, elevation: 5100 ft}
    - {id: low, position: 29.3989594N 39.8836089W, elevation: 4000 ft}
  expect:
    "WEST: WEST to IAF": {altitude_is_high_enough: pass, turn_from_the_airway_is_clear: not-assessed}
    "EAST: EAST to IAF": {altitude_is_high_enough: pass, turn_from_the_airway_is_clear: not-assessed}
    "SOUTH: SOUTH to IAF": {turn_from_the_airway_is_clear: pass}
    "STATED: WEST to IAF": {turn_from_the_airway_is_clear: not applicable}

# Routes to an IAF that is 20 NM from the airport. Positions were worked out with pyproj.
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
fixes:
  SOUTH: 29.5321904N 40.0000000W
  WEST: 29.6655002N 40.3060901W
  EAST: 29.6655002N 39.6939099W
  ARC: 29.5321020N 39.8469547W
  CENTRE: 29.6657653N 39.8469547W
  IAF: 29.6658537N 40.0000000W
  IF: 29.8162216N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  STRAIGHT:
    - {path: IF, fix: SOUTH, airway_courses: [360 degT]}
    - {path: TF, fix: IAF, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  SHORT:
    - {path: IF, fix: WEST, airway_courses: [360 degT]}
    - {path: TF, fix: IAF, role: IAF, altitude: 12000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  CAPPED:
    - {path: IF, fix: WEST, role: IAF, airway_courses: [360 degT]}
    - {path: TF, fix: IAF, altitude: 5000 ft, highest_altitude: 8000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  UNSTATED:
    - {path: IF, fix: EAST}
    - {path: TF, fix: IAF, role: IAF}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  ARC:
    - {path: IF, fix: ARC, role: IAF}
    - {path: RF, fix: IAF, centre: CENTRE, turn: right}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  STEEP:
    - {path: IF, fix: SOUTH, role: IAF, altitude: 11600 ft}
    - {path: TF, fix: IAF}
    - {path: TF, fix: IF, role: IF}
  GENTLE:
    - {path: IF, fix: SOUTH, role: IAF, altitude: 11400 ft}
    - {path: TF, fix: IAF}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Points lie 0.01 NM from the edges. The feeder's are 4 and 6 NM from its course, and half-way through the taper after
    the IAF the primary one is 3 NM from it. At 12,000 ft a right angle takes 8.72 NM, so 16 NM holds one and not two.
    The slope from the PFAF passes the IAF at 5,450 ft, under the cap, and is below 9,500 ft at EAST and at ARC.
    At 500 ft/NM, the 17 NM from SOUTH to the IF lose 8,500 ft.
  obstacles:
    - {id: beside, position: 29.5822925N 40.0762684W, elevation: 4001 ft}
    - {id: east, position: 29.6655831N 39.7321710W, elevation: 9000 ft}
    - {id: arc, position: 29.5341300N 39.8734962W, elevation: 9000 ft}
  expect:
    "STRAIGHT: SOUTH to IAF":
      controlling_obstacle: beside
      minimum_altitude: 5100 ft
      airway_courses_start_a_feeder: not applicable
      primary_area: {holds: 29.5822925N 40.0762684W, excludes: 29.5822923N 40.0766507W}
      evaluation_area: {holds: 29.5822651N 40.1144982W, excludes: 29.5822647N 40.1148805W}
    "STRAIGHT: IAF to IF":
      primary_area: {holds: 29.6947799N 40.0572171W, excludes: 29.6947797N 40.0575998W}
    "SHORT: WEST to IAF": {leg_is_long_enough: pass, turn_from_airway_is_allowed: pass, leg_has_room_after_the_airway: fail}
    "CAPPED: WEST to IAF": {turn_altitude: 8000 ft, turn_radius: 5.59 NM, airway_courses_start_a_feeder: not-assessed}
    "UNSTATED: EAST to IAF": {minimum_altitude: 10000 ft, entry_turn_is_designed_high_enough: incomplete}
    "ARC: ARC to IAF": {minimum_altitude: 10000 ft, turn_is_designed_high_enough: incomplete}
    "STEEP: IAF to IF": {descent_is_not_too_steep: not applicable, mean_descent_is_not_too_steep: fail}
    "GENTLE: IAF to IF": {mean_descent_is_not_too_steep: pass}

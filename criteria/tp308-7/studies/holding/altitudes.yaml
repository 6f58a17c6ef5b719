# Mountains, communications, and a template that grows with its altitude.
format: 1
kind: holding
mountainous:
  - {boundary: {circle: 15 NM, centre: 30.600000N 40.000000W}}
  - {boundary: {circle: 15 NM, centre: 31.200000N 40.000000W}}
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  B: {position: 30.600000N 40.000000W, type: VOR/DME, variation: 0E}
  C: {position: 31.200000N 40.000000W, type: VOR/DME, variation: 0E}
holds:
  GROWS: {fix: A, course: 0 degM, turn: right, altitude: 4000 ft}
  ENROUTE: {fix: B, course: 0 degM, turn: right}
  TERMINAL: {fix: C, course: 0 degM, turn: right, en_route: false, altitude: 3000 ft, communications_altitude: 4050 ft}

test:
  says: >-
    An obstacle at 3,500 ft lifts a hold into the row for 6,000 ft. Template 7 is 4.6 NM wide on the side away from
    the turn, and takes in a second obstacle. That lifts it to template 8.
  obstacles:
    - {id: first, position: 30.000000N 40.000000W, elevation: 3500 ft}
    - {id: second, position: 29.966557N 40.088073W, elevation: 5500 ft}
    - {id: en route, position: 30.600000N 40.000000W, elevation: 1500 ft}
    - {id: terminal, position: 31.200000N 40.000000W, elevation: 1500 ft}
  expect:
    GROWS: {template_number: 8, minimum_altitude: 6500 ft, controlling_obstacle: second, altitude_is_high_enough: fail}
    ENROUTE: {minimum_altitude: 3500 ft}
    TERMINAL:
      unrounded_altitude: 2500 ft
      template_number: 7
      minimum_altitude: 4100 ft
      hold_has_communications: fail

# What may be a holding fix, and the column of Table 18-2 that it takes.
format: 1
kind: holding
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  X: 30.000000N 40.000000W
  TAC: {position: 30.000000N 40.000000W, type: TACAN, variation: 0E}
  NORTH: {position: 30.167067N 40.000000W, type: VOR, variation: 0E}
  EAST: {position: 29.999440N 39.616113W, type: VOR, variation: 0E}
  SKEW: {position: 30.240083N 39.732683W, type: VOR, variation: 0E}
  FAR: {position: 31.169378N 40.000000W, type: VOR, variation: 0E}
  WIDE: {position: 29.999440N 39.616113W, type: VOR, variation: 0E}
  LOC: {position: 30.083534N 40.000000W, type: LOC/DME, variation: 0E, elevation: 100 ft}
  FAF: 29.966586N 40.000000W
holds:
  TACAN: {fix: TAC, course: 0 degM, turn: right, altitude: 4000 ft}
  SQUARE: {fix: X, course: 0 degM, turn: right, navaid: NORTH, crossing_navaid: EAST, altitude: 4000 ft}
  SHALLOW: {fix: X, course: 0 degM, turn: right, navaid: NORTH, crossing_navaid: SKEW, altitude: 4000 ft}
  DISTANT: {fix: X, course: 0 degM, turn: right, navaid: FAR, crossing_navaid: WIDE, altitude: 4000 ft}
  GPS: {fix: X, true_course: 0 degT, turn: right, rnav: true, altitude: 4000 ft}
  TERMINAL: {fix: X, true_course: 0 degT, turn: right, rnav: true, en_route: false, altitude: 4000 ft}
  LOW: {fix: X, course: 0 degM, turn: right, navaid: LOC, final_fix: FAF, altitude: 5000 ft}
  HIGH: {fix: X, course: 0 degM, turn: right, navaid: LOC, final_fix: FAF, altitude: 5100 ft}

test:
  says: >-
    At 230 kt and 4,000 ft the columns give templates 6, 7 and 8. With radials from 70 NM away, two corners of the
    displacement area lie 5.38 and 5.64 NM to the side away from the turn, and template 10 is the first to hold one
    of them.
  expect:
    TACAN: {holding_fix_is_not_over_a_tacan: fail}
    SQUARE: {template_number: 7, holding_courses_diverge_enough: pass}
    SHALLOW: {holding_courses_diverge_enough: fail}
    DISTANT: {template_number: 10}
    GPS: {template_number: 8}
    TERMINAL: {template_number: 7}
    LOW: {hold_is_clear_of_the_localizer: fail}
    HIGH: {hold_is_clear_of_the_localizer: pass}

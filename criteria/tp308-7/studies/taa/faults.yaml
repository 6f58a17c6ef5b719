# A TAA that breaks each limit on its layout.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.1837733N 40.0000000W, elevation: 0 ft, variation: 10W}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  IF: 30.0000000N 40.0000000W
  FAF: 30.1002406N 40.0000000W
  R: 29.9052236N 39.8191903W
  MAP: 30.1837719N 39.9807700W
transitions:
  R:
    - {path: IF, fix: R, role: IAF, altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  HOLD:
    - {path: HF, fix: IF, role: IAF, course: 000 degM, turn: right, distance: 4 NM, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: DF, fix: R, turn: right, altitude: 4000 ft}
  - {path: HM, fix: R, course: 070 degM, turn: right, distance: 4 NM, altitude: 4000 ft}
sector_altitudes: {centre: MAP}
terminal_arrival_area:
  overlies_airway: false
  areas:
    A: {first_bearing: 315 degM, last_bearing: 344 degM, altitude: 3500 ft}
    B: {first_bearing: 344 degM, last_bearing: 028 degM, stepdown_arc: 26.1 NM, altitude: 3000 ft, inner_altitude: 3100 ft}
    C: {first_bearing: 020 degM, last_bearing: 060 degM, inner_altitude: 3000 ft}
    D: {first_bearing: 060 degM, last_bearing: 101 degM, fix: R}
    Right: {side: right-base, fix: R, altitude: 3900 ft}

test:
  says: The hold is on 350 true. The base leg is 11 NM long, and meets the intermediate course at 59 degrees.
  expect:
    terminal_arrival_area:
      taa_has_no_msa: fail
      missed_hold_has_direct_entry: pass  # it arrives on 153 true, 93 degrees to the right of the inbound course
      missed_hold_is_on_the_initial_course: advice
      taa_has_few_enough_sectors: fail
      taa_has_no_turn_at_faf: fail
      taa_hold_is_aligned: fail
      routes_join_at_one_altitude: fail
      taa_goes_all_round: advice
      taa_joins_the_airways: fail
    arrival_area A: {arrival_sector_is_wide_enough: fail}
    arrival_area B:
      {arrival_sector_is_wide_enough: fail, stepdown_arc_is_allowed: fail, stepdown_is_a_descent: fail, areas_do_not_overlap: fail}
    arrival_area C: {arrival_sector_is_wide_enough: pass, inner_altitude_has_an_arc: fail}
    arrival_area D: {wide_entry_has_a_reversal: fail, area_is_fully_stated: fail}
    arrival_area Right: {t_intercept_is_allowed: fail, t_length_is_allowed: fail, area_is_not_below_its_fix: fail}

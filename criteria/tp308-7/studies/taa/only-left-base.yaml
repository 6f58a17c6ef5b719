# The left base area alone, on a 60 degree intercept, with a sector for the course reversal.
format: 1
kind: approach
mountainous: true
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
  MAP: 30.1837733N 40.0000000W
  B: 29.9331050N 40.1328939W
  AIRWAY: 30.2655520N 40.7995910W
transitions:
  AIRWAY:
    - {path: IF, fix: AIRWAY, airway_courses: [179.6656 degT], altitude: 8000 ft}
    - {path: TF, fix: B, role: IAF, altitude: 8000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  HOLD:
    - {path: HF, fix: IF, role: IAF, course: 010 degM, turn: left, distance: 4 NM, altitude: 3000 ft,
       highest_altitude: 4900 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
terminal_arrival_area:
  overlies_airway: false
  areas:
    Straight: {altitude: 3000 ft}
    Reversal: {course_reversal: true, altitude: 5000 ft}
    Base: {side: left-base, fix: B, altitude: 8000 ft}

test:
  says: >-
    The mountains add 1,000 ft. From the base area, 5,000 ft in 8 NM is too steep. The feeder leaves an airway by a turn of 60
    degrees at 15,200 ft, with a radius of 9.78 NM.
  obstacles:
    - {id: ahead, position: 30.3771835N 39.5641596W, elevation: 2950 ft}
  expect:
    terminal_arrival_area: {taa_is_a_basic_t: advice, taa_goes_all_round: pass, taa_joins_the_airways: pass}
    arrival_area Straight: {sector_angle: 150.0 deg, wide_entry_has_a_reversal: pass, areas_do_not_overlap: pass}
    arrival_area Reversal: {sector_angle: 90.0 deg, areas_do_not_overlap: pass, hold_allows_the_descent: fail}
    arrival_area Base: {t_intercept_is_allowed: pass, t_descent_is_allowed: fail}
    Straight within 30 NM:
      sector_is_in_controlled_airspace: incomplete
      evaluation_area:
        holds:
          - 29.8901393N 40.3703436W  # across the initial centreline
        excludes:
          - 29.8904282N 40.3705364W
    Reversal within 30 NM:
      controlling_obstacle: ahead
      minimum_altitude: 5000 ft
      evaluation_area:
        holds:
          - 30.3341068N 40.0768445W  # across the intermediate course
        excludes:
          - 30.3341066N 40.0772297W
    "AIRWAY: AIRWAY to B":
      turn_from_airway_is_allowed: pass
      primary_area:
        holds:
          - 30.3197705N 40.6927041W  # the inside of the turn
        excludes:
          - 30.3199390N 40.6923715W
      evaluation_area:
        holds:
          - 30.3366138N 40.6594399W  # the inside of the turn
        excludes:
          - 30.3367822N 40.6591072W

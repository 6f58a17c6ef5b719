# A basic T on a course of 000 true, 010 magnetic, with two straight-in sectors and two stepdown arcs.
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
  MAP: 30.1837733N 40.0000000W
  R: 29.9999314N 39.8656390W
  L: 29.9999496N 40.1151666W
transitions:
  R:
    - {path: IF, fix: R, role: IAF, altitude: 3000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  L:
    - {path: IF, fix: L, role: IAF, altitude: 3000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
  HOLD:
    - {path: HF, fix: IF, role: IAF, course: 010 degM, turn: right, distance: 4 NM, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: DF, fix: R, turn: right, altitude: 3000 ft}
  - {path: HM, fix: R, course: 280 degM, turn: left, distance: 4 NM, altitude: 3000 ft}
terminal_arrival_area:
  overlies_airway: true
  airspace_floor: 2200 ft
  areas:
    East: {first_bearing: 280 degM, last_bearing: 010 degM, altitude: 5000 ft, stepdown_arc: 15 NM, inner_altitude: 3000 ft}
    West: {first_bearing: 010 degM, last_bearing: 100 degM, altitude: 3000 ft}
    Right: {side: right-base, fix: R, altitude: 4000 ft, stepdown_arc: 8 NM, inner_altitude: 3000 ft}
    Left: {side: left-base, fix: L, altitude: 3000 ft, airspace_floor: 3500 ft}

test:
  says: >-
    Category C turns have a radius of about 4.7 NM here, so 45 and 90 degrees need 6.7 NM. The right leg has 7 NM
    and the left one 6 NM. Each pair of positions is 0.01 NM either side of a buffer's edge.
  obstacles:
    - {id: in-arc-buffer, position: 29.6213629N 39.5674499W, elevation: 3950 ft}
    - {id: past-arc-buffer, position: 29.6211257N 39.5671805W, elevation: 9000 ft}
    - {id: in-stepdown-buffer, position: 29.7990834N 39.7698654W, elevation: 2001 ft}
    - {id: in-radial-buffer, position: 29.5822925N 39.9237316W, elevation: 1900 ft}
    - {id: past-radial-buffer, position: 29.5822923N 39.9233493W, elevation: 3000 ft}
    - {id: right, position: 30.3771149N 39.4297989W, elevation: 2500 ft}
    - {id: left, position: 30.3771331N 40.5510068W, elevation: 1500 ft}
  expect:
    procedure: {fixes_match_the_ils: not applicable, shared_chart_has_one_track: not applicable}
    terminal_arrival_area:
      taa_has_no_msa: pass
      taa_is_a_basic_t: pass
      taa_has_its_areas: pass
      taa_has_few_enough_sectors: pass
      taa_has_no_turn_at_faf: pass
      taa_has_a_hold: pass
      missed_hold_has_direct_entry: advice  # it arrives on 148 true, 122 degrees from the inbound course
      missed_hold_is_on_the_initial_course: pass
      taa_hold_is_aligned: pass
      routes_join_at_one_altitude: pass
      taa_altitudes_are_the_same: advice
      taa_goes_all_round: pass
      taa_joins_the_airways: pass
    arrival_area East: {arrival_sector_is_wide_enough: pass, wide_entry_has_a_reversal: pass, areas_do_not_overlap: pass,
      stepdown_arc_is_allowed: pass, stepdown_is_a_descent: pass, entry_turn_fits: pass, area_is_not_below_its_fix: pass}
    arrival_area Right: {t_intercept_is_allowed: pass, t_length_is_allowed: pass, t_descent_is_allowed: pass}
    arrival_area Left: {t_intercept_is_allowed: pass, t_length_is_allowed: fail, base_area_has_its_leg: pass}
    East outside 15 NM:
      controlling_obstacle: in-arc-buffer
      minimum_altitude: 5000 ft
      status: pass
      evaluation_area:
        holds:
          - 29.8461858N 39.8236929W  # inside the stepdown arc
          - 30.0661001N 39.6158559W  # across the initial centreline
          - 29.4736901N 40.0761870W  # where the buffers meet
        excludes:
          - 29.8464224N 39.8239636W
          - 30.0664342N 39.6158546W
          - 29.4736898N 40.0765689W
    East within 15 NM:
      controlling_obstacle: in-stepdown-buffer
      minimum_altitude: 3100 ft
      altitude_is_high_enough: fail
      evaluation_area:
        holds:
          - 29.7990834N 39.7698654W  # outside the stepdown arc
          - 30.0666602N 40.0000000W  # past the IF
        excludes:
          - 29.7988467N 39.7695950W
          - 30.0669943N 40.0000000W
    West within 30 NM: {controlling_obstacle: in-radial-buffer, minimum_altitude: 2900 ft}
    Right outside 8 NM:
      controlling_obstacle: right
      minimum_altitude: 3500 ft
      evaluation_area:
        holds:
          - 30.3771149N 39.4297989W  # the outer arc
          - 30.3341068N 40.0768445W  # across the intermediate course
          - 29.9316263N 39.3286510W  # across the initial centreline
        excludes:
          - 30.3773503N 39.4295254W
          - 30.3341066N 40.0772297W
          - 29.9312921N 39.3286533W
    Right within 8 NM:
      evaluation_area:
        holds:
          - 30.1178778N 39.7298889W  # outside the stepdown arc
          - 30.0500982N 40.0766243W  # across the intermediate course, 11.4 NM from the fix
        excludes:
          - 30.1181138N 39.7296168W
          - 30.0500979N 40.0770084W
    Left within 30 NM:
      controlling_obstacle: left
      minimum_altitude: 2500 ft
      sector_is_in_controlled_airspace: advice
      evaluation_area:
        holds:
          - 30.3771331N 40.5510068W  # the outer arc
          - 30.3341068N 39.9231555W  # across the intermediate course
          - 29.9316263N 40.6713490W  # across the initial centreline
        excludes:
          - 30.3773684N 40.5512803W
          - 30.3341066N 39.9227703W
          - 29.9312921N 40.6713467W

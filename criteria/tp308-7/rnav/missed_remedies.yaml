# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.5a and 7.5.17: the MDA or DA, the turn altitude or the gradient that would clear section 2.
study: approach
module: rnav_missed_remedies
template: true
extends: rnav_missed_surfaces

rules:
  penetrated_zones:
    cite: Vol 2 7.5.5a
    says: The parts that are penetrated, on the data at hand.
    value: '[z for z in zones where so_far(penetration_in(z)) > 0 ft]'

  gain_over(other, missed_zone):
    cite: Vol 2 7.5.5a
    says: >-
      About how much higher the surface over a part's worst obstacle is in another section 2. This only chooses the
      next MDA or DA to evaluate.
    takes: {other: missed_approach_segment}
    gives: ft
    let:
      place: worst_obstacle_in(missed_zone).position
      run: run_to(missed_zone, place)
      towards: place if missed_zone == item(zones, 2) else first_missed_fix
      station: along_final(towards)
      aside: max(abeam(towards, final_course_line) - straight_width(min(station, straight_end_station), true), 0 NM)
      reach: sqrt(aside^2 + max(station - climb_end_station, tia_start_station - station, 0 NM)^2)
      other_reach: sqrt(aside^2 + max(station - other.climb_end_station, other.tia_start_station - station, 0 NM)^2)
    cases:
      - when: missed_zone.is_straight
        value: other.straight_surface(along_final(place)) - straight_surface(along_final(place))
      - when: missed_starts_straight
        value: other.straight_surface(first_turn_station + run) - straight_surface(first_turn_station + run)
      - value: other.surface_after_turn(max(run + other_reach - reach, 0 NM)) - surface_after_turn(run)

  would_be_clear_from(altitude):
    cite: Vol 2 7.5.5a
    says: Whether those gains would remove the penetrations.
    takes: {altitude: ft}
    value: >-
      all(so_far(gain_over(rnav_section_2(line, altitude, max(altitude, highest_start)), z)) >= so_far(penetration_in(z))
      for z in penetrated_zones)

  next_start_altitude:
    cite: Vol 2 7.5.5a
    says: The lowest MDA or DA at which they would, found by halving.
    gives: ft
    let:
      step: fastest_line.rounded_altitude(start_altitude + 0.5 ft) - start_altitude
      enough: 4 * so_far(greatest_penetration) + turn_altitude - start_altitude + turn_clearance
      strides: '[step * 2^n for n in steps(13, 0, -1) where step * 2^n <= enough]'
      too_low: fold(a from start_altitude over s in strides by a if would_be_clear_from(a + s) else a + s)
    value: fastest_line.rounded_altitude(too_low + step)

  minimum_turn_altitude:
    cite: Vol 2 7.5.5a
    says: The turn altitude at which the boundary of this TIA would be high enough. A new TIA must be evaluated again.
    when: not missed_starts_straight
    report: true
    minimum: true
    gives: ft
    let:
      boundary: tia_boundary_elevation + max(penetration_in(z) for z in zones where not z.is_straight)
    value: round_up(max(with_trees(boundary) + turn_clearance, missed_least_turn_altitude), 100 ft)

  climb_origin(missed_zone):
    cite: Vol 2 7.5.17
    says: The altitude from which a gradient is measured. After a turn at an altitude, it is that altitude.
    gives: ft
    value: latest_section_1.aircraft_altitude if missed_zone.is_straight or missed_starts_straight else turn_altitude

  climb_run(missed_zone, position):
    cite: Vol 2 7.5.17
    says: The distance from there.
    gives: NM
    cases:
      - when: missed_zone.is_straight
        value: max(along_final(position) - latest_section_1.end_station, 1 ft)
      - when: missed_starts_straight
        value: max(first_turn_station + run_to(missed_zone, position) - latest_section_1.end_station, 1 ft)
      - value: max(run_to(missed_zone, position), 1 ft)

  altitude_needed(missed_zone, obstacle):
    cite: Vol 2 7.5.17
    says: The altitude that gives an obstacle its clearance.
    gives: ft
    let:
      surface: latest_section_1.surface if missed_zone.is_straight or missed_starts_straight else tia_boundary_elevation
    value: >-
      missed_altitude_over_obstacle(assumed_top(obstacle) - into_secondary(missed_zone, obstacle) * secondary_slope,
      climb_origin(missed_zone) - surface, climb_run(missed_zone, obstacle), clearance_growth)

  gradient_needed(missed_zone, obstacle):
    cite: Vol 2 7.5.17
    says: The gradient that reaches it.
    gives: ft/NM
    value: >-
      missed_climb_gradient(climb_origin(missed_zone), altitude_needed(missed_zone, obstacle),
      climb_run(missed_zone, obstacle))

  steepest_gradient_in(missed_zone):
    cite: Vol 2 7.5.17
    says: The steepest gradient that a part needs. A nearer obstacle may need more than the one that penetrates most.
    gives: ft/NM
    let:
      row: fastest_line.accuracy_row
      raw: highest(o in obstacles(missed_zone.extent) where counts(o) by gradient_needed(missed_zone, o))
      adjusted: >-
        highest(o in displaced(raised_for_accuracy(raw, row), position_doubt(raw, row)) by gradient_needed(missed_zone, o))
    value: max(gradient_needed(missed_zone, o) for o in [adjusted, worst_obstacle_in(missed_zone)])

  clearing_gradient:
    cite: Vol 2 7.5.17
    says: The climb gradient that would clear section 2 from this MDA or DA.
    when: count(penetrated_zones) > 0
    report: true
    gives: ft/NM
    value: round_up(max([steep_climb] + [steepest_gradient_in(z) for z in penetrated_zones]), 1 ft/NM)

  clearing_gradient_altitude:
    cite: Vol 2 7.5.17
    says: The altitude up to which it would apply, so that the standard slope clears the rest.
    when: count(penetrated_zones) > 0
    report: true
    gives: ft
    value: >-
      round_up(max([missed_approach_climb.up_to otherwise start_altitude]
      + [with_trees(altitude_needed(z, worst_obstacle_in(z))) for z in penetrated_zones]), 100 ft)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.9 and 7.5.17: the obstacles of section 2, and what would clear them.
study: approach
module: rnav_missed_surfaces
template: true
extends: rnav_missed_turn_at_fix

rules:
  straight_zone:
    cite: Vol 2 7.5.3a
    says: The straight part. Before a turn at an altitude it has no secondary area on the side of the turn.
    gives: missed_zone
    let:
      left_turn: not missed_starts_straight and first_turn_direction == "left"
      right_turn: not missed_starts_straight and first_turn_direction == "right"
    value: >-
      missed_zone(name = "the straight climb", extent = straight_area(true, true),
      primary = straight_area(left_turn, right_turn), origin = straight_area(true, true), is_straight = true)

  direct_zone:
    cite: Vol 2 7.5.9a
    says: The turn at an altitude, which is measured from the boundary of the TIA.
    gives: missed_zone
    value: >-
      missed_zone(name = "the turn to {opening_leg.fix}", origin = turn_initiation_area,
      extent = without(union([direct_area(true)] + ground_before_baselines(opening_leg, true)), ground_before_the_turn),
      primary = union([direct_area(false)] + ground_before_baselines(opening_leg, false)))

  zone_after(leg, inbound_zone):
    cite: Vol 2 7.5.9b
    says: The turn at a leg's fix and the leg after it, which are measured from line LL'.
    reading: >-
      The shortest way to each line LL' and the shortest way on from it are added, though they may not meet. The sum is
      never longer than the shortest path through the lines.
    takes: {inbound_zone: missed_zone}
    gives: missed_zone
    let:
      onward: after(missed_fix_legs, leg)
      to_baselines: >-
        min(distance_between(inbound_zone.origin, early_baselines(leg)),
        distance_to(leg.fix.position, inbound_zone.origin) - room_before_fix(leg))
    value: >-
      missed_zone(name = "the leg to {onward.fix}", origin = early_baselines(leg),
      extent = union([onward_area(leg, true)] + ground_before_baselines(onward, true)),
      primary = union([onward_area(leg, false)] + ground_before_baselines(onward, false)),
      run_before = 0 NM if inbound_zone.is_straight else inbound_zone.run_before + to_baselines)

  zones:
    cite: Vol 2 7.5.9
    says: The parts of section 2, in order. Where they overlap, each is evaluated.
    gives: list of missed_zone
    let:
      opening: '[straight_zone] if missed_starts_straight else [straight_zone, direct_zone]'
    value: fold(made from opening over l in turning_legs by made + [zone_after(l, last(made))])

  first_turn_station:
    cite: Vol 2 7.5.9b
    says: Where the surface leaves the final approach course (line LL').
    gives: NM
    value: along_final(first_missed_fix) - room_before_fix(opening_leg) if missed_starts_straight else climb_end_station

  surface_after_turn(run):
    cite: Vol 2 7.5.9a
    says: The primary surface at a distance from the TIA, or from the first line LL'.
    takes: {run: NM}
    gives: ft
    let:
      lowered: 0 ft if missed_starts_straight else straight_surface(climb_end_station) - tia_boundary_elevation
    value: straight_surface(first_turn_station + run) - lowered

  into_secondary(missed_zone, position):
    cite: Vol 2 7.5.1d
    says: How far a position lies outside the primary area.
    gives: NM
    value: distance_to(position, missed_zone.primary)

  run_to(missed_zone, position):
    cite: Vol 2 7.5.9a
    says: The shortest distance to a position. In a secondary area, the way across it is taken off.
    gives: NM
    value: >-
      max(missed_zone.run_before
      + max(distance_to(position, missed_zone.origin) - into_secondary(missed_zone, position), 0 NM), 0 NM)

  surface_in(missed_zone, position):
    cite: Vol 2 7.5.9
    says: The surface of one part over a position.
    gives: ft
    let:
      across: into_secondary(missed_zone, position)
      run: max(missed_zone.run_before + distance_to(position, missed_zone.origin), 0 NM)
    cases:
      - when: missed_zone.is_straight
        cite: Vol 2 7.5.2
        value: straight_surface(along_final(position)) + across * secondary_slope
      - reading: >-
          Within one leg the distance is taken straight. In a secondary area the climb across it is taken off, which is
          the most adverse of the measurements that could be made.
        value: surface_after_turn(run) + across * (secondary_slope - (steep_climb - clearance_growth))

  worst_obstacle_in(missed_zone):
    cite: Annex E 1.2
    says: The obstacle that comes highest against that surface on raw data, at its most adverse position and elevation.
    let:
      row: fastest_line.accuracy_row
      raw: >-
        if_applicable(highest(o in obstacles(missed_zone.extent) where counts(o)
        by assumed_top(o) - surface_in(missed_zone, o)),
        missing("{missed_zone} holds neither terrain nor a listed obstacle"))
    value: >-
      highest(o in displaced(raised_for_accuracy(raw, row), position_doubt(raw, row))
      by assumed_top(o) - surface_in(missed_zone, o))

  penetration_in(missed_zone):
    cite: Vol 2 7.5.9
    says: Its penetration. Below the surface, this is negative.
    gives: ft
    value: assumed_top(worst_obstacle_in(missed_zone)) - surface_in(missed_zone, worst_obstacle_in(missed_zone))

  worst_zone:
    cite: Vol 2 7.5.9
    says: The part with the greatest penetration.
    gives: missed_zone
    value: highest(z in zones by so_far(penetration_in(z)))

  greatest_penetration:
    cite: Vol 2 7.5.9
    says: That penetration.
    report: true
    gives: ft
    value: with_trees(max(penetration_in(z) for z in zones))

  surface_obstacle:
    cite: Vol 2 7.5.9
    says: The obstacle that makes it, with the trees on it.
    report: true
    value: with_elevation(worst_obstacle_in(worst_zone), assumed_top(worst_obstacle_in(worst_zone)))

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
      strides: '[step * 2^n for n in steps(13, 0, -1) where step * 2^n <= 4 * so_far(greatest_penetration) + max(missed_climb_altitude - start_altitude, 0 ft) + 400 ft]'
      too_low: fold(a from start_altitude over s in strides by a if would_be_clear_from(a + s) else a + s)
    value: fastest_line.rounded_altitude(too_low + step)

  minimum_turn_altitude:
    cite: Vol 2 7.5.5a
    says: The turn altitude at which the boundary of this TIA would be high enough. A new TIA must be evaluated again.
    when: not missed_starts_straight
    report: true
    gives: ft
    let:
      boundary: tia_boundary_elevation + max(penetration_in(z) for z in zones where not z.is_straight)
    value: round_up(max(with_trees(boundary) + turn_clearance, airport.elevation + 400 ft), 100 ft)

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

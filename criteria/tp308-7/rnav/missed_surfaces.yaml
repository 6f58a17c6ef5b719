# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.9: the surfaces of section 2, and the obstacles under them.
study: approach
module: rnav_missed_surfaces
template: true
extends: rnav_missed_fix_areas

rules:
  straight_zone:
    cite: Vol 2 7.5.3a
    says: The straight part. Before a turn at an altitude it has no secondary area on the side of the turn.
    gives: missed_zone
    let:
      left_turn: not missed_starts_straight and first_turn_direction == "left"
      right_turn: not missed_starts_straight and first_turn_direction == "right"
      start: earliest_section_1.end_station
      left: straight_width(start, left_turn)
      right: straight_width(start, right_turn)
      apron: corridor(final_course_line, [start - 500 ft, start + 1 ft], [left, left], [right, right])
    value: >-
      missed_zone(name = "the straight climb", extent = straight_area(true, true),
      primary = straight_area(left_turn, right_turn), apron = apron, origin = straight_area(true, true), is_straight = true)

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
        min(distance_between(inbound_zone.origin, early_baselines(leg, true)),
        distance_to(leg.fix.position, inbound_zone.origin) - room_before_fix(leg))
    value: >-
      missed_zone(name = "the leg to {onward.fix}", origin = early_baselines(leg, true),
      apron = early_baselines(leg, false),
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

  primary_with_apron(missed_zone):
    cite: Vol 2 7.5.1d
    says: >-
      The ground from which the secondary slope rises. Without the apron, the surface would be lowest only along the
      line where the part starts, which a search is slow to find.
    gives: area
    value: union(missed_zone.primary, missed_zone.apron) if given(missed_zone.apron) else missed_zone.primary

  into_secondary(missed_zone, position):
    cite: Vol 2 7.5.1d
    says: How far a position lies outside the primary area.
    gives: NM
    value: distance_to(position, primary_with_apron(missed_zone))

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

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6.4, 8.6.9 and 8.6.12: the limits and the weather minima of a helicopter departure.
study: departure
for: helicopter_departure

rules:
  idf_distance:
    cite: Vol 2 8.6.4b
    says: The distance from the heliport to the IDF.
    gives: NM
    value: distance(heliport.position, idf.position)

  least_first_leg:
    cite: Vol 2 8.6.4b
    says: The shortest segment 1, by the first turn.
    cases:
      - {when: restricted, cite: Vol 2 8.6.4b(2), value: 2 NM if abs(first_turn.change) <= 30 deg else 3 NM}
      - {cite: Vol 2 8.6.4b(1), value: 3 NM if abs(first_turn.change) <= 70 deg else 3.5 NM}

  minimum_ceiling_altitude:
    cite: Vol 2 8.6.12a
    says: The lowest cloud base, above sea level.
    report: true
    minimum: true
    gives: ft
    value: round_up(max([crossing_altitude, heliport.elevation] + [h.elevation for h in nearby_heliports]), 100 ft)

  minimum_visibility:
    cite: Vol 2 8.6.12c
    says: The visibility for a visual segment. Without one, the flight to the IDF is made under VFR (8.6.12b).
    when: visual_segment
    report: true
    minimum: true
    gives: SM
    value: max(1 SM, idf_distance)

  speed_notes:
    cite: Vol 2 8.6.4b(5)
    says: The speeds that the study states are published as restrictions.
    when: given(climb) or given(cruise)
    report: true
    value: '(["Climb: at most {climb.speed}."] otherwise []) + (["Cruise: at most {cruise.speed}."] otherwise [])'

checks:
  idf_is_within_reach:
    cite: Vol 2 8.6.4b
    says: The IDF is 1.5 to 5 NM from the heliport, or 0.55 to 2 NM in a restricted departure.
    must: 0.55 NM <= idf_distance <= 2 NM if restricted else 1.5 NM <= idf_distance <= 5 NM
    else: "{idf} is {idf_distance} from the heliport."

  first_leg_is_long_enough:
    cite: Vol 2 8.6.4b
    says: Segment 1 has the length that its turn needs.
    must: segment_1.length >= least_first_leg
    else: "Segment 1 is {segment_1.length} long, and needs {least_first_leg}."

  leg_and_turn_are_within_limits:
    cite: Vol 2 8.6.4b
    says: No leg is longer than 10 NM, and no turn is more than 90 degrees.
    each: waypoint in waypoints
    must: waypoint.track.length <= 10 NM and abs(waypoint.change) <= 90.03 deg
    else: "The leg to {waypoint.fix} is {waypoint.track.length} long, and ends with a turn of {abs(waypoint.change)}."

  later_leg_holds_its_turns:
    cite: Vol 2 8.6.4b(3)
    says: A later leg has the least length of any RNAV leg.
    each: waypoint in [w for w in waypoints where w != first_turn]
    must: >-
      waypoint.track.length >= least_leg_after_fly_by(before(waypoints, waypoint).radius,
      before(waypoints, waypoint).change, waypoint.radius if waypoint != last(waypoints) else 0 NM, waypoint.change)
    else: "The leg to {waypoint.fix} is too short for its turns."

  first_turn_has_the_terminal_width:
    cite: Vol 2 8.6.6
    says: The first two legs are constructed only at the width that holds within 30 NM.
    must: >-
      not any(w.is_wide for w in waypoints where place_of(waypoints, w) <= 2)
      or not_assessed("one of the first two legs goes beyond 30 NM")
    else: The first two legs go beyond 30 NM.

  idf_altitude_is_high_enough:
    cite: Vol 2 8.6.9a(2)
    says: The published crossing altitude clears the flat area.
    when: given(idf_altitude)
    must: idf_altitude >= minimum_idf_altitude
    else: "{idf} must be crossed at {minimum_idf_altitude} or above; {idf_obstacle} controls."

  gradient_is_steep_enough:
    cite: Vol 2 8.6.9b(4)
    says: The published gradient, or else the standard one, clears every obstacle.
    must: (gradient otherwise 400 ft/NM) >= minimum_gradient
    else: "The climb needs to be {minimum_gradient}; {controlling_obstacle} controls."

  gradient_is_held_long_enough:
    cite: Vol 2 8.6.8
    says: A gradient is kept until every penetration is cleared.
    when: given(gradient) and applies(minimum_climb_to)
    must: given(climb_to) and climb_to >= minimum_climb_to
    else: "The gradient must be held to {minimum_climb_to}."

  gradient_is_not_too_steep:
    cite: Vol 2 8.6.9b(4)(a)
    says: No gradient is over 600 ft/NM.
    must: max(gradient otherwise 400 ft/NM, minimum_gradient) <= 600 ft/NM
    else: Raise the IDF altitude until 600 ft/NM is enough, or take another route.

  climb_ends_high_enough:
    cite: Vol 2 8.6.9b(5)
    says: The departure ends with the en route clearance.
    must: en_route_altitude >= minimum_level_altitude
    else: "The climb must go on to {minimum_level_altitude}."

  climb_is_complete_by_last_fix:
    cite: Vol 2 8.6.4b
    says: The departure joins the en route structure at an altitude that can be flown there.
    must: >-
      crossing_altitude + (last(waypoints).run_flown - idf_radius) * 400 ft/NM
      + max(((climb_to - crossing_altitude) * (1 - 400 ft/NM / max(gradient, 400 ft/NM))) otherwise 0 ft, 0 ft)
      >= en_route_altitude
      and altitude_after(last(waypoints).run_flown - idf_radius) >= en_route_altitude
    else: "The climb does not reach {en_route_altitude} by {last(waypoints).fix}."

  restricted_departure_is_approved:
    cite: Vol 2 8.6.12c
    says: A restricted departure needs approval.
    when: restricted
    approval: restricted_approval
    else: A restricted departure needs flight validation and the approval of Flight Standards.

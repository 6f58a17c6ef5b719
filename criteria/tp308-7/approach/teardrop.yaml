# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 235: the high altitude teardrop penetration.
study: approach
for: segment
when: phase == "initial" and type not in ["RNAV", "RNP"] and (leg.course_reversal == "teardrop" otherwise false)
cite: Vol 1 235
extends: reversal_areas

rules:
  course_divergence:
    cite: Vol 1 235a
    says: How far the outbound leg diverges from the inbound course, measured where the leg starts.
    report: true
    gives: deg
    let:
      inbound: leg.next_leg.course_to_fix
    value: abs(leg.track.start_bearing - (bearing_on(inbound, along(leg.track.start, inbound)) + 180 deg))

  turn_start:
    cite: Vol 1 235b(2)
    says: The distance from the facility at which the turn starts.
    gives: NM
    value: distance(leg.navaid.position, leg.end_position)

  turn_distance:
    cite: Vol 1 235b(1)
    says: The distance from the facility within which the turn is flown.
    report: true
    gives: NM
    let:
      turn: leg.reversal_turn
    value: distance(leg.navaid.position, position_on(turn, 0 NM, leg.reversal_radius * side)) + leg.reversal_radius

  side:
    cite: Vol 1 235a
    says: The side of the track on which the centre of the turn lies, positive to the right.
    value: 1 if leg.reversal_direction == "right" else -1

  descent_gradient:
    cite: Vol 1 235d
    says: The descent along the outbound course and the turn.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

checks:
  low_teardrop_has_a_turn_area:
    cite: Vol 1 234b
    says: Below high altitude a teardrop is a procedure turn, whose area and height limits are those of 234.
    when: not high_altitude
    must: >-
      any(distance(l.fix.position, leg.start_position) < 0.01 NM for l in procedure_turns)
      or not_assessed("only the area of 235 is drawn; add a PI leg at the same fix for the procedure turn area")
    else: The teardrop has no procedure turn area.

  divergence_is_allowed:
    cite: Vol 1 235a
    says: The courses diverge by 18 to 26 degrees or, in a procedure that is not high altitude, 15 to 30 (234).
    let:
      least: 18 deg if high_altitude else 15 deg
      most: 26 deg if high_altitude else 30 deg
    must: least <= round_nearest(course_divergence, 1 deg) <= most
    else: The courses diverge by {course_divergence}, and must by {least} to {most}.

  turn_is_far_enough_out:
    cite: Vol 1 235b(1)
    says: The penetration turn distance, in the whole miles of Table 2-2, is at least 20 NM.
    when: high_altitude
    must: round_nearest(turn_distance, 1 NM) >= 20 NM
    else: The turn is flown within {turn_distance}, and needs 20 NM.

  enough_height_is_lost_outbound:
    cite: Vol 1 235b(1)
    says: Half of the descent, and at least 5,000 ft, comes before the turn.
    when: high_altitude and given(leg.turn_altitude)
    let:
      top: max(leg.altitudes_before)
      wanted: max((top - final_approach_fix.altitude) / 2, 5000 ft)
    should: top - leg.turn_altitude >= wanted
    else: "{top - leg.turn_altitude} is lost before the turn, and {wanted} should be."

  turn_follows_the_table:
    cite: Vol 1 235b(2)
    says: The turn starts no nearer than Table 2-2 gives for the height lost, and diverges as the table does.
    when: high_altitude and given(leg.turn_altitude)
    let:
      start: penetration_turn_start(max(leg.altitudes_before) - leg.turn_altitude)
      angle: penetration_divergence(turn_start)
    should: round_nearest(turn_start, 0.1 NM) >= start and abs(course_divergence - angle) <= 0.5 deg
    else: The turn starts at {turn_start} and diverges by {course_divergence}. Table 2-2 gives {start} and {angle}.

  descent_is_not_too_steep:
    cite: Vol 1 235d
    says: The descent is at most 1,000 ft a mile or, in a procedure that is not high altitude, 500 ft (234d).
    let:
      limit: 1000 ft/NM if high_altitude else 500 ft/NM
    must: round_nearest(descent_gradient, 1 ft/NM) <= limit
    else: The descent is {descent_gradient}, and the limit is {limit}.

  turn_is_not_too_high:
    cite: Vol 1 235e
    says: Where nothing identifies the intermediate fix, the turn ends within 4,000 ft of the FAF.
    when: given(leg.altitude) and given(final_approach_fix) and leg.next_leg.fix_method == "unknown"
    must: leg.altitude - final_approach_fix.altitude <= 4000 ft
    else: The turn is completed {leg.altitude - final_approach_fix.altitude} above the FAF, and the limit is 4,000 ft.

  descent_is_optimum:
    cite: Vol 1 235d
    says: A steeper descent than the optimum is only for where it is needed.
    let:
      optimum: 800 ft/NM if high_altitude else 250 ft/NM
    should: round_nearest(descent_gradient, 1 ft/NM) <= optimum
    else: The descent is {descent_gradient}, and the optimum is {optimum}.

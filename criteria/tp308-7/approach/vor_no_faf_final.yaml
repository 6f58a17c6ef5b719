# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 400 to 414: a VOR on the airport, with a procedure turn and no FAF.
study: approach
for: procedure
when: final_kind == "VOR without FAF"
cite: Vol 1 413
extends: final_trapezoid

rules:
  reversal_legs:
    cite: Vol 1 411
    says: The procedure turns over the facility.
    value: '[l for r in transitions + [final] for l in r.legs where l.path == "PI" and l.fix == facility]'

  is_lined_up(category):
    cite: Vol 1 413a(1)
    says: As for any facility on the airport, but C, D and E may not join at over 15 deg inside 3,000 ft.
    let:
      joins_close_in: final_meets_centreline(0 ft, 3000 ft) and not final_meets_centreline(3000 ft, 5200 ft)
    value: aligned_as_on_airport and (category in ["A", "B"] or final_runway_angle <= 15 deg or not joins_close_in)

  near_width: {cite: Vol 1 413b, says: The width of the primary area at the facility., value: 2 NM}
  far_width: {cite: Vol 1 413b, says: Its width at the far end of the trapezoid., value: 6 NM}
  far_secondary: {cite: Vol 1 413b, says: The width of each secondary area there., value: 1.34 NM}
  trapezoid_length: {cite: Vol 1 413b, says: The length of the trapezoid., value: 10 NM}

  start_without_faf:
    cite: Vol 1 413b
    says: The area starts 10 NM before the facility, or 5 NM before it after a 5 NM procedure turn.
    let:
      is_short: count(reversal_legs) > 0 and all(l.distance <= 5 NM otherwise false for l in reversal_legs)
    value: facility_station - (5 NM if is_short else trapezoid_length)

  farthest_stepdown:
    cite: Vol 1 413e
    says: How far from the facility a stepdown fix may be.
    value: 4 NM

  steepest_to_stepdown:
    cite: Vol 1 413e
    says: The steepest descent from the procedure turn to it.
    value: 150 ft/NM

  follows_stepdown(leg):
    cite: Vol 1 413e
    says: Whether a leg starts at a stepdown fix within that distance.
    value: >-
      leg != first(final_legs)
      and round_nearest(distance(leg.start_position, facility.position), 0.01 NM) <= farthest_stepdown

  basic_final_clearance(leg):
    cite: Vol 1 413c(1)
    says: The clearance in the primary area and at the inner edge of the secondary. It is less after a stepdown fix.
    value: 250 ft if follows_stepdown(leg) else 300 ft

  facility_to_centreline:
    cite: Vol 1 413d
    says: The distance from the facility to where the course meets the centreline, or for circling the landing area.
    let:
      at_threshold: centreline_offset(0 ft)
      closing: at_threshold - centreline_offset(5200 ft)
      outward: >-
        clamp(5200 ft * at_threshold / closing, 0 ft, 5200 ft)
        if final_meets_centreline(0 ft, 5200 ft) and abs(closing) > 20 ft else 3000 ft
    cases:
      - when: given(runway) and aligned_as_on_airport
        value: distance(facility.position, moved(runway.threshold, bearing(runway.end, runway.threshold), outward))
      - value: abs(facility_station - final_end_station)

  greatest_loss_after_turn(turn_distance, facility_distance):
    cite: Vol 1 413d
    says: How far the turn's altitude may be above the MDA. It is 25 ft less for each tenth of a mile beyond 2 NM.
    reading: Part of a tenth counts as a whole one.
    takes: {turn_distance: NM, facility_distance: NM}
    value: >-
      (1000 ft if turn_distance <= 5 NM else 1500 ft)
      - 25 ft * round_up(max(facility_distance - 2 NM, 0 NM), 0.1 NM) / 0.1 NM
    examples:
      - {given: {turn_distance: 10 NM, facility_distance: 2 NM}, expect: 1500 ft}
      - {given: {turn_distance: 5 NM, facility_distance: 2.4 NM}, expect: 900 ft}

  lowest_mda:
    cite: Vol 1 413f
    says: The lowest MDA of any category.
    value: min(straight_in_mda(c) for c in straight_in_categories) if allows_straight_in else lowest_circling_mda

  gradient_to_stepdown(leg):
    cite: Vol 1 413e
    says: The gradient from the limit of a procedure turn to the stepdown fix.
    gives: ft/NM
    let:
      stepdown: first(final_stepdown_legs)
      run: leg.distance - distance(stepdown.end_position, facility.position)
    value: (leg.altitude - stepdown.altitude) / max(run, 1 ft)

checks:
  facility_suits_no_faf:
    cite: Vol 1 400
    says: Without a FAF, the facility is on the airport and the approach has a procedure or penetration turn over it.
    must: facility_is_on_airport and count(reversal_legs) > 0
    else: An approach without a FAF needs {facility} within 1 NM of the runway, and a course reversal over it.

  turn_is_not_too_high:
    cite: Vol 1 413d
    says: The procedure turn is completed near enough to the MDA.
    each: turn in reversal_legs
    must: turn.altitude - lowest_mda <= greatest_loss_after_turn(turn.distance, facility_to_centreline)
    else: >-
      The turn ends {turn.altitude - lowest_mda} above the MDA; the maximum is
      {greatest_loss_after_turn(turn.distance, facility_to_centreline)}.

  stepdown_is_near_the_facility:
    cite: Vol 1 413e
    says: A stepdown fix is near enough to the facility.
    each: step in final_stepdown_legs
    must: follows_stepdown(step.next_leg)
    else: "{step.fix} is {distance(step.end_position, facility.position)} out; the maximum is {farthest_stepdown}."

  descent_to_stepdown_is_gentle:
    cite: Vol 1 413e
    says: The descent from the procedure turn to a stepdown fix is no steeper than that.
    when: count(final_stepdown_legs) > 0
    each: turn in reversal_legs
    must: gradient_to_stepdown(turn) <= steepest_to_stepdown
    else: The descent to the stepdown fix is {gradient_to_stepdown(turn)}; the maximum is {steepest_to_stepdown}.

  map_is_the_facility:
    cite: Vol 1 414
    says: The missed approach point is the facility.
    must: distance(missed_approach_point, facility.position) <= 0.01 NM
    else: The missed approach point is {distance(missed_approach_point, facility.position)} from {facility}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 5.1.3, 5.1.8a and 5.1.11: the way from each area of a TAA to the intermediate segment.
study: approach
for: arrival_area

rules:
  t_legs:
    cite: Vol 2 5.1.3
    says: The initial segment from a base area's fix to the IF, in each transition that has it.
    gives: list of leg
    value: >-
      [l for l in first_intermediate_leg.arriving_legs
      where is_base and l.is_flown and l.path == "TF" and l.previous_leg.fix == fix]

  least_t_length(category):
    cite: Vol 2 5.1.3b
    says: Table 5-1-1. The shortest initial segment.
    table:
      rows_by: category
      rows: {A: 3 NM, B: 4 NM, C: 5 NM, D: 5 NM, E: 6 NM}
    examples:
      - {given: {category: B}, expect: 4 NM}
      - {given: {category: E}, expect: 6 NM}

checks:
  base_area_has_its_leg:
    cite: Vol 2 5.1.2
    says: One straight leg joins a base area's fix to the IF.
    when: is_base
    must: count(t_legs) > 0
    else: No transition has a TF leg from {fix} to {intermediate_fix}.

  t_intercept_is_allowed:
    cite: Vol 2 5.1.3a
    says: It meets the intermediate course at 60 to 90 degrees, within 0.03, from its own side.
    each: arm in t_legs
    let:
      angle: arm.rnav_course_change if side == "right-base" else -arm.rnav_course_change
      direction: direction_of_turn(arm.rnav_course_change)
    must: 59.97 deg <= angle <= 90.03 deg
    else: >-
      The turn at {intermediate_fix} is {abs(angle)} to the {direction}.
      From the {side} area it must be 60 to 90 deg, towards that side.

  t_length_is_allowed:
    cite: Vol 2 5.1.3b
    says: It is as long as the table and its turns need, and at most 10 NM.
    each: arm in t_legs
    let:
      least: max(least_t_length(arm.rnav_fastest_category), least_leg_after_entry(arm, altitude_at_fix))
    must: least <= round_nearest(arm.track.length, 0.01 NM) <= 10 NM
    else: The initial segment is {arm.track.length} long. It needs {least}, and the limit is 10 NM.

  t_descent_is_allowed:
    cite: Vol 2 5.1.3b
    says: The descent along it from the area's altitude is within the limit of chapter 7.
    each: arm in t_legs
    let:
      gradient: rnav_descent_gradient(max(altitude_at_fix, arm.altitude), arm.altitude, arm.track.length)
    must: gradient <= arm.rnav_greatest_initial_gradient
    else: >-
      The descent from {altitude_at_fix} is {gradient}, and the limit is {arm.rnav_greatest_initial_gradient}.
      Lengthen the leg, add a stepdown arc or eliminate the base area.

  area_is_not_below_its_fix:
    cite: Vol 2 5.1.8a
    says: The area serves as a feeder, so it is not below the altitude at its fix (7.1.18).
    when: applies(last(arrival_sectors).stated_altitude)
    let:
      starts: '[l for l in approach_legs where (l.path == "IF" and not course_reversal) or l.is_reversal]'
      served: '[l for l in starts where l.fix == area_fix and (course_reversal or not l.is_reversal)]'
      at_fix: max(l.altitude for l in served where given(l.altitude))
    must: altitude_at_fix >= at_fix
    else: "{altitude_at_fix} is below the {at_fix} of {area_fix}."

  entry_turn_fits:
    cite: Vol 2 5.1.8a
    says: The leg from the IF has room for an entry turn of 45 degrees.
    when: not is_base and not course_reversal
    let:
      least: least_leg_after_entry(first_intermediate_leg, altitude_at_fix)
    must: round_nearest(first_intermediate_leg.track.length, 0.01 NM) >= least
    else: The leg from {intermediate_fix} is {first_intermediate_leg.track.length} long, and needs {least}.

  stepdown_is_a_descent:
    cite: Vol 2 5.1.12a
    says: Inside a stepdown arc the altitude is no higher, and a feeder's gradient reaches it by the fix.
    when: count(arrival_sectors) > 1 and given(altitude) and given(inner_altitude)
    must: >-
      inner_altitude <= altitude and rnav_descent_gradient(altitude, inner_altitude, stepdown_arc)
      <= first_intermediate_leg.rnav_greatest_initial_gradient
    else: >-
      From {altitude}, a descent of at most {first_intermediate_leg.rnav_greatest_initial_gradient} does not lead to
      {inner_altitude} in {stepdown_arc}.

  hold_allows_the_descent:
    cite: Vol 2 5.1.11
    says: The hold is protected up to the altitude of a sector that must fly it.
    when: course_reversal
    each: held in taa_holds
    let:
      highest_sector: max(s.flown_altitude for s in arrival_sectors)
    must: (held.highest_altitude otherwise held.altitude) >= highest_sector
    else: The hold at {held.fix} needs a highest altitude of at least {highest_sector}.

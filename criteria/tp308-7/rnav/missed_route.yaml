# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.2 to 7.5.4 and 7.5.7: how an RNAV missed approach is laid out.
study: approach
for: procedure
module: rnav_missed_route
when: final_kind == "RNAV" and given(missed_approach)

rules:
  missed_climb_legs:
    cite: Vol 2 7.5.4
    says: The leg that climbs straight ahead to an altitude, if the missed approach starts with one.
    value: '[l for l in missed_approach.legs where l == first(missed_approach.legs) and l.path in ["CA", "VA", "FA"]]'

  missed_fix_legs:
    cite: Vol 2 7.5.3b
    says: The legs after it, as far as the clearance limit.
    value: '[l for l in missed_approach.legs where l not in missed_climb_legs and not l.is_reversal and l.is_flown]'

  first_missed_fix:
    cite: Vol 2 7.5.7
    says: The position of the first fix.
    value: first(missed_fix_legs).fix.position

  missed_starts_straight:
    cite: Vol 2 7.5.2
    says: Whether the first fix lies ahead on the final approach course.
    reading: >-
      It does within 0.03 degrees, and 25 ft for its rounding. A DF leg with a direction of turn is always a turn at an
      altitude.
    let:
      ahead: along_final(first_missed_fix) - along_final(missed_approach_point)
      is_told_to_turn: first(missed_fix_legs).path == "DF" and given(first(missed_fix_legs).turn)
    value: >-
      ahead > 0 NM and abeam(first_missed_fix, final_course_line) <= 25 ft + ahead * tan(0.03 deg) and not is_told_to_turn

  missed_layout_fault:
    cite: Vol 2 7.5.3b
    says: What, if anything, takes the missed approach outside these criteria.
    reading: A course within 1 degree of the final's is that course, since it and the variation are published rounded.
    gives: text
    let:
      opening: first(missed_fix_legs)
      straight_legs: missed_climb_legs + [l for l in [opening] where l.path == "CF"]
    cases:
      - when: count(missed_fix_legs) == 0
        value: '"it leads to no fix"'
      - when: opening.path not in ["DF", "TF", "CF"] or (opening.path != "DF" and not missed_starts_straight)
        value: '"its first turn is neither at a fix on the final approach course nor on to a DF leg"'
      - when: any(abs(l.coded_bearing - final_track.end_bearing) > 1 deg for l in straight_legs)
        value: '"it does not start along the final approach course"'
      - when: any(not l.rnav_is_fixed_track for l in missed_fix_legs where l != opening)
        value: '"a leg after its first fix is neither a TF nor an RF leg"'
      - value: not_applicable()

  missed_least_turn_altitude:
    cite: Vol 2 7.5.4b
    says: No turn starts lower than 400 ft above the airport.
    gives: ft
    value: airport.elevation + 400 ft

  missed_climb_altitude:
    cite: Vol 2 7.5.4b
    says: The altitude below which no turn starts.
    gives: ft
    value: max([missed_least_turn_altitude] + [l.altitude for l in missed_climb_legs])

  missed_specifies_turn_altitude:
    cite: Vol 2 7.5.4b
    says: Whether the procedure specifies a turn altitude.
    reading: An altitude coded up to the hundred above the least one stands for a turn as soon as practicable.
    value: missed_climb_altitude > round_up(missed_least_turn_altitude, 100 ft)

  missed_leg_is_wide(leg):
    cite: Vol 2 7.5.1c
    says: Whether a leg has the en route width.
    reading: A leg that goes more than 30 NM from the airport has it throughout, and so have those after it.
    value: >-
      any(distance(l.fix.position, airport.position) > rnav_terminal_range
      or (l.path == "RF" and count(l.rnav_range_crossings) > 0) for l in missed_fix_legs
      where place_of(missed_fix_legs, l) <= place_of(missed_fix_legs, leg))

checks:
  missed_approach_has_an_rnav_layout:
    cite: Vol 2 7.5.3b
    says: The first turn is at an altitude on to a DF leg, or at a fix on the course. TF and RF legs follow.
    must: not applies(missed_layout_fault)
    else: The missed approach is outside the criteria, because {missed_layout_fault}.

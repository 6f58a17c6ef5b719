# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1, 10.4.1, 10.4.2 and 10.4.4: how a radar approach is reached.
study: approach
for: procedure
when: type in ["ASR", "PAR"]
counterparts: [precision_glidepath.vectors_reach_the_glidepath]

rules:
  selected_altitude(wanted, required):
    cite: 10.4.3e
    says: An altitude may go to the nearest 100 ft, provided that it keeps the required clearance.
    calculator: 10.4.3e
    takes: {wanted: ft, required: ft}
    value: max(round_nearest(wanted, 100 ft), round_up(required, 100 ft))
    examples:
      - {given: {wanted: 1149 ft, required: 1100 ft}, expect: 1100 ft, printed: true}
      - {given: {wanted: 1150 ft, required: 1100 ft}, expect: 1200 ft, printed: true}
      - {says: From 10.4.4e., given: {wanted: 849 ft, required: 800 ft}, expect: 800 ft, printed: true}
      - {says: From 10.4.4e., given: {wanted: 850 ft, required: 800 ft}, expect: 900 ft, printed: true}
      - {given: {wanted: 1149 ft, required: 1101 ft}, expect: 1200 ft}

checks:
  lost_communications_are_covered:
    cite: 10.1
    says: The procedure tells the pilot what to do if contact with the controller is lost.
    judgement: lost_communications
    else: State the instructions for lost_communications.

  vectors_reach_the_intermediate_fix:
    cite: 10.4.1
    says: Where vectors lead to the intermediate fix, its altitude is not below the minimum vectoring altitude.
    when: count(transitions) == 0 and count(intermediate_legs) > 0
    let:
      entry: first(final.legs)
    must: entry.altitude >= vectoring_altitude
    else: "{entry.fix} is at {entry.altitude}, which is below the MVA of {vectoring_altitude}."

  intermediate_may_be_left_out:
    cite: 10.4.4
    says: Without an intermediate segment, the MVA for 6 NM before the FAF is no higher than the FAF.
    when: count(intermediate_legs) == 0
    must: final_approach_fix.altitude >= vectoring_altitude
    else: The FAF is below the MVA of {vectoring_altitude}, so an intermediate segment is needed.

  pattern_joins_by_the_intermediate_fix:
    cite: 10.4.2
    says: A radar pattern starts at a fix, and joins the final approach course no later than the intermediate fix.
    when: type == "ASR"
    each: pattern in transitions
    must: >-
      given(first(pattern.legs).fix)
      and (any("IF" in l.role for l in pattern.legs) or last(pattern.legs).next_leg.flight_phase != "final")
    else: "{pattern} must start at a fix, and join the course by the intermediate fix."

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.24 and 7.1.29: holds before the final. Their areas are those of Volume 1, chapter 18.
study: approach
module: rnav_course_reversals
for: procedure
when: type in ["RNAV", "RNP"]

checks:
  reversal_is_a_hold:
    cite: Vol 2 7.1.24
    says: The course is reversed in a holding pattern.
    each: held in [l for l in approach_legs where l.is_reversal]
    must: held.path != "PI"
    else: An RNAV approach cannot have a procedure turn at {held.fix}.

  hold_lines_up_with_next_leg:
    cite: Vol 2 7.1.29b
    says: The inbound course of the hold is within the greatest turn of the next leg.
    each: held in [l for l in approach_legs where l.path in ["HA", "HF", "HM"] and l.rnav_turns]
    must: abs(held.rnav_course_change) <= held.rnav_greatest_initial_turn + 0.03 deg
    else: >-
      The hold at {held.fix} is offset by {abs(held.rnav_course_change)}, and the limit is
      {held.rnav_greatest_initial_turn}.

  hold_is_not_below_its_fix:
    cite: Vol 2 7.1.29b
    says: The holding altitude is not below the altitude that the common route has at the fix.
    each: held in [l for l in approach_legs where l.is_reversal and given(l.altitude)]
    let:
      at_fix: max(l.altitude for l in final.legs where given(l.altitude) and (l.fix == held.fix otherwise false))
    must: held.altitude >= at_fix
    else: The hold at {held.altitude} is below the {at_fix} of {held.fix}.

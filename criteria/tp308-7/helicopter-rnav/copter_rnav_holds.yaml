# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.16f and 8.3.1a: a helicopter's holds before the final.
study: approach
for: procedure
when: is_copter_rnav
cite: Vol 2 8.2.16f
extends: rnav_course_reversals
instead: true

checks:
  hold_lines_up_with_next_leg:
    replaces: true
    cite: Vol 2 8.3.1a
    says: A hold is within 30 degrees of the intermediate course, or 90 degrees of an initial one.
    reading: 8.2.16f(2) allows a course reversal 90 degrees, and 8.3.1a only 30. The lesser is taken.
    each: held in [l for l in approach_legs where l.path in ["HA", "HF", "HM"] and l.rnav_turns]
    let:
      limit: 30 deg if held.next_flown_leg.flight_phase == "intermediate" else 90 deg
    must: abs(held.rnav_course_change) <= limit + 0.03 deg
    else: The hold at {held.fix} is offset by {abs(held.rnav_course_change)}, and the limit is {limit}.

  no_hold_is_at_the_pfaf:
    cite: Vol 2 8.3.1a
    says: The course is not reversed at the PFAF.
    each: held in [l for l in approach_legs where l.is_reversal]
    must: held.fix != final_approach_fix.fix
    else: The course is reversed at the PFAF, {held.fix}.

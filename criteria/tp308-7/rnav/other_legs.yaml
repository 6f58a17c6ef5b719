# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.12, 7.1.24 and 7.1.29: holds and direct legs before the final. The area of a hold is that of Volume 1,
# chapter 18. Section 7.1 draws none for a direct leg.
study: approach
module: rnav_other_legs
for: segment
when: type == "RNAV" and phase != "final" and (leg.is_reversal or leg.path == "DF")

checks:
  reversal_is_a_hold:
    cite: Vol 2 7.1.24
    says: The course is reversed in a holding pattern.
    when: leg.is_reversal
    must: leg.path != "PI"
    else: An RNAV approach cannot have a procedure turn.

  hold_lines_up_with_next_leg:
    cite: Vol 2 7.1.29b
    says: The inbound course of the hold is within the greatest turn of the next leg.
    when: leg.is_reversal and leg.rnav_turns
    must: abs(leg.rnav_course_change) <= leg.rnav_greatest_initial_turn + 0.03 deg
    else: The hold is offset by {abs(leg.rnav_course_change)}, and the limit is {leg.rnav_greatest_initial_turn}.

  hold_is_not_below_its_fix:
    cite: Vol 2 7.1.29b
    says: The holding altitude is not below the altitude that the common route has at the fix.
    when: leg.is_reversal and given(leg.altitude)
    let:
      at_fix: max(l.altitude for l in final.legs where given(l.altitude) and (l.fix == leg.fix otherwise false))
    must: leg.altitude >= at_fix
    else: The hold at {leg.altitude} is below the {at_fix} of {leg.fix}.

  direct_leg_is_long_enough:
    cite: Vol 2 7.1.12
    says: A DF leg has room for the turn at the fly-over fix before it.
    when: leg.path == "DF"
    each: earlier in [l for l in leg.arriving_legs where l.is_flown and l.rnav_flies_over]
    let:
      least: least_direct_leg(earlier.rnav_radius_for_length, earlier.rnav_course_change)
    must: round_nearest(leg.track.length, 0.01 NM) >= least
    else: The leg is {leg.track.length} long, and needs {least}.

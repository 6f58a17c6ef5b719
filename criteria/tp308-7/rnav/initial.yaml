# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.23 to 7.1.28: the initial segment.
study: approach
module: rnav_initial
for: segment
when: phase == "initial" and ((type == "RNAV" and leg.rnav_is_fixed_track) or joins_by_rnav)
cite: Vol 2 7.1.28
extends: [rnav_segment_areas, rnav_segment_checks, level_segment, precipitous_allowance]

rules:
  adjustments:
    cite: Vol 1 323b
    says: What is added for precipitous terrain.
    report: true
    value: leg.precipitous_addition

  primary_clearance(obstacle):
    cite: Vol 2 7.1.28a
    says: The clearance in the primary area.
    value: 1000 ft + adjustments

  secondary_clearance(obstacle):
    cite: Vol 2 7.1.28a
    says: The clearance at the inner edge of the secondary area.
    reading: Calculator 1-12a leaves out the adjustments. They are added and tapered, as in calculator 1-12b.
    value: 500 ft + adjustments

  annex_f_adjustment(base):
    cite: Annex F 1.0e
    says: The adjustment for precipitous terrain in an initial segment.
    takes: {base: ft}
    value: initial_adjustment(base)

  altitude_increment:
    cite: Vol 1 231
    says: Initial altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(4)
    says: The row of the accuracy standards.
    value: '"initial"'

  greatest_gradient:
    cite: Vol 2 7.1.19a
    says: The steepest descent allowed.
    value: leg.rnav_greatest_initial_gradient

  optimum_gradient:
    cite: Vol 2 7.1.19a
    says: The optimum descent.
    value: leg.rnav_optimum_initial_gradient

checks:
  turn_is_allowed:
    cite: Vol 2 7.1.25
    says: The course changes by no more than 90 degrees, or 70 degrees above FL190 (7.1.24).
    when: leg.rnav_turns
    must: abs(leg.rnav_course_change) <= leg.rnav_greatest_initial_turn + 0.03 deg
    else: >-
      The course changes by {abs(leg.rnav_course_change)} at {leg.fix}, and the limit is
      {leg.rnav_greatest_initial_turn}.

  turn_is_preferred:
    cite: Vol 2 7.1.25
    says: The change is normally no more than 70 degrees.
    when: leg.rnav_turns
    should: abs(leg.rnav_course_change) <= 70 deg
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}. It is normally no more than 70 deg.

  segment_is_not_too_long:
    cite: Vol 2 7.1.26
    says: The legs from here to the intermediate fix are together at most 50 NM long.
    let:
      length: >-
        sum(l.track.length for l in [leg] + leg.legs_ahead where l.flight_phase == "initial" and not l.is_reversal)
    must: round_nearest(length, 0.01 NM) <= 50 NM
    else: The initial segment is {length} long from {leg.previous_leg.fix}, and the limit is 50 NM.

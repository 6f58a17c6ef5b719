# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110 and 115: the intermediate segment inside a procedure turn.
study: approach
for: turn_segment
when: under_volume_5 and part == "intermediate"
cite: Vol 5 115
extends: [procedure_turn_intermediate, helicopter_descent]
instead: true
drops: [descent_is_not_too_steep]

rules:
  full_width_station:
    replaces: true
    cite: Vol 5 115
    says: The segment is as long as the turn, so it has its full width at the turn's limit.
    reading: The text could also mean the inner part of Volume 1's 15 NM trapezoid, which is narrower.
    value: 0 NM

  final_widths:
    replaces: true
    cite: Vol 5 115
    let:
      faf: final_approach_fix.fix.position
    cases:
      - when: type == "PAR"
        cite: Vol 5 160b
        value: '[par_half_width(distance_out(faf)), par_transitional_width(distance_out(faf))]'
      - value: procedure_turn_intermediate.final_widths

checks:
  course_is_aligned:
    replaces: true
    cite: Vol 5 113a
    says: The course turns by up to 60 deg over a facility, and not at all at another FAF.
    when: leg == final_approach_fix
    let:
      change: abs(final_track.start_bearing - inbound_course.end_bearing)
      limit: helicopter_turn_at_facility if (leg.fix == facility otherwise false) else same_course_tolerance
    must: change <= limit
    else: The course changes by {change} at the final approach fix, and the limit is {limit}.

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110, 113 and 173: a straight intermediate segment.
study: approach
for: segment
when: >-
  is_helicopter_non_precision and phase == "intermediate" and leg.path != "AF"
  and not (type == "LOC" and (with_ils otherwise given(glidepath)))
cite: Vol 5 113
extends: [intermediate, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

rules:
  greatest_course_change:
    replaces: true
    cite: Vol 5 113a
    says: The course turns only where the FAF is the facility.
    cases:
      - when: '"FAF" in leg.role and (leg.fix == facility otherwise false)'
        value: helicopter_turn_at_facility
      - value: same_course_tolerance

  shortest_length:
    replaces: true
    cite: Vol 5 113b(1)
    says: The length of Table 1-24.
    cases:
      - {when: type == "ASR", cite: Vol 5 173, value: least_helicopter_intermediate(joining_angle)}
      - value: least_helicopter_intermediate(joining_angle)

checks:
  length_is_optimum:
    replaces: true
    cite: Vol 5 113b(1)
    says: More than 5 NM needs an operational reason.
    when: begins_segment and not given(leg.length_reason)
    should: round_nearest(intermediate_length, 0.01 NM) <= usual_helicopter_intermediate
    else: The segment is {intermediate_length} long. More than {usual_helicopter_intermediate} needs a length_reason.

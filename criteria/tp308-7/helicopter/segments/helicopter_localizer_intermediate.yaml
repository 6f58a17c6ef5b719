# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110 and 151: the intermediate segment of a localizer approach that is published with an ILS.
study: approach
for: segment
when: >-
  under_volume_5 and phase == "intermediate" and leg.path != "AF" and type == "LOC"
  and (with_ils otherwise given(glidepath))
cite: Vol 5 151
extends: [localizer_intermediate, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

rules:
  shortest_length:
    replaces: true
    cite: Vol 5 151
    says: The length of Table 1-27.
    value: least_helicopter_precision_intermediate(joining_angle)

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110, 111 and 172: an initial segment on a straight course or an arc.
study: approach
for: segment
when: >-
  under_volume_5 and phase == "initial"
  and not leg.is_reversal and not leg.is_heading and not given(leg.course_reversal) and not leg.is_radar_route
cite: Vol 5 111
extends: [initial, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum, high_altitude_arc_is_wide_enough]

rules:
  least_lead: {replaces: true, cite: Vol 5 111a(1), value: 1 NM}
  least_arc_radius: {replaces: true, cite: Vol 5 111a(2), value: 4 NM}

  greatest_turn:
    replaces: true
    cite: Vol 5 111
    cases:
      - {when: type == "ASR", cite: Vol 5 172, value: 120 deg}
      - value: initial.greatest_turn

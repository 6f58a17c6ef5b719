# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent on an initial segment that is flown on a heading.
study: approach
for: segment
when: under_volume_5 and phase == "initial" and leg.is_heading and not given(leg.course_reversal)
cite: Vol 5 110
extends: [initial_dead_reckoning, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent on a radar route.
study: approach
for: segment
when: under_volume_5 and phase in ["feeder", "initial"] and leg.is_radar_route
cite: Vol 5 110
extends: [radar_initial, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

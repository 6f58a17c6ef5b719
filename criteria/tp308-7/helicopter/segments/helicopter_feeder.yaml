# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent on a feeder route.
study: approach
for: segment
when: under_volume_5 and phase == "feeder" and not leg.is_radar_route and not joins_by_rnav
cite: Vol 5 110
extends: [feeder, helicopter_descent]
instead: true
drops: [feeder_descent_is_within_limit, feeder_descent_is_optimum]

rules:
  descent_gradient: {cite: Vol 5 110, says: The descent on the feeder., gives: ft/NM, value: feeder_gradient}

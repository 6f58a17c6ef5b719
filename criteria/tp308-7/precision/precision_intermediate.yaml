# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.3.1: the intermediate segment that joins an ILS, or a PAR by a conventional route.
study: approach
for: segment
when: phase == "intermediate" and type in ["ILS", "PAR"] and not leg.is_radar_route and not joins_by_rnav
cite: Vol 3 2.3.1
extends: precision_join

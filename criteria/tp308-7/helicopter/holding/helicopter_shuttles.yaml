# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 106: the speed of a climb or a descent in a conventional hold.
study: [approach, holding, airway]
for: hold
when: helicopter_only and not (rnav otherwise flown_by_gps) and not given(aircraft)
cite: Vol 5 106
extends: shuttles
instead: true

rules:
  unrestricted_shuttle_speed: {replaces: true, cite: Vol 5 106, value: 90 kt}

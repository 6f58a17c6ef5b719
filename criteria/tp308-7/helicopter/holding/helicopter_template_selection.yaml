# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 106 and 124: the template of a conventional hold.
study: [approach, holding, airway]
for: hold
when: helicopter_only and not (rnav otherwise flown_by_gps)
cite: Vol 5 124
extends: template_selection
instead: true

rules:
  smallest_template: {replaces: true, cite: Vol 5 124, says: The smallest pattern is number 1., value: "1"}

  holding_speed(level):
    replaces: true
    cite: Vol 5 106
    says: Unless the study gives another speed, a helicopter holds at 90 kt, which takes the table's slowest column.
    cases:
      - when: shuttle_climb or shuttle_descent or given(speed) or given(aircraft)
        value: template_selection.holding_speed(level)
      - value: 90 kt

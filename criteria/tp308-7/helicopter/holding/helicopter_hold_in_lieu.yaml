# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 112: a hold in place of a procedure turn.
study: approach
for: procedure
when: under_volume_5
cite: Vol 5 112
extends: procedure_turn_parts
instead: true

rules:
  greatest_hold_height: {replaces: true, cite: Vol 5 112, value: 600 ft}

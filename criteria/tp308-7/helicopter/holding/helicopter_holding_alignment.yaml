# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 123: the course of a hold over the facility that is the FAF.
study: approach
for: procedure
when: under_volume_5
cite: Vol 5 123
extends: holding_alignment
instead: true

rules:
  greatest_turn_out_of_hold: {replaces: true, cite: Vol 5 123, value: 90 deg}

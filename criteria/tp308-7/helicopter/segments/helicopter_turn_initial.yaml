# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent on the straight initial segment inside a procedure turn.
study: approach
for: turn_segment
when: under_volume_5 and part == "initial"
cite: Vol 5 110
extends: [procedure_turn_initial, helicopter_descent]
instead: true
drops: [descent_is_not_too_steep]

rules:
  descent_gradient:
    cite: Vol 5 110
    says: The descent over this part of the way from the completion of the turn to its fix.
    when: given(stated_altitude) and given(reversal.altitude)
    report: true
    gives: ft/NM
    value: descent_in_turn

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4.5b and c: one leg of the final.
study: approach
for: segment
when: type == "ASR" and phase == "final"
cite: 10.4.5b
extends: surveillance_final_segment
counterparts: [level_surface]

rules:
  basic_clearance:
    cite: 10.4.5c
    says: The clearance throughout the area.
    value: 250 ft

  altitude_increment:
    cite: 10.4.5c
    says: The step to which the altitude is raised.
    reading: The rule for rounding is in chapter 3. The MDAs and altitudes of 10.4.5f go in steps of 20 ft.
    value: 20 ft

  minimum_altitude: {replaces: true, cite: 10.4.5c}
  controlling_clearance: {replaces: true, cite: 10.4.5c}

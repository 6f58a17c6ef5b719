# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.4c and e: one leg of the final.
study: approach
for: segment
when: type == "ASR" and phase == "final"
cite: 10.1.4c
extends: surveillance_final_segment
counterparts: [level_surface]

rules:
  basic_clearance:
    cite: 10.1.4e
    says: The clearance over the highest obstacle in the area.
    value: 250 ft

  altitude_increment:
    cite: 10.1.4e
    says: The step to which the altitude is raised.
    reading: The rule for rounding is in chapter 3. The example of 260c raises an MDA to the next 20 ft.
    value: 20 ft

  minimum_altitude: {replaces: true, cite: 10.1.4e}
  controlling_clearance: {replaces: true, cite: 10.1.4e}

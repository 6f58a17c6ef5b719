# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 155c: the area of a localizer final ends at a point in space.
study: approach
for: segment
when: under_volume_5 and point_in_space and phase == "final" and final_kind == "localizer"
cite: Vol 5 155
extends: localizer_final_segment
instead: true

rules:
  area_end: {replaces: true, cite: Vol 5 155c, says: The area ends with the leg., value: along_final(leg.end_position)}

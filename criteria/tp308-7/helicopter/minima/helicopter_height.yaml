# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 101: the height of a line is above the landing area (HAL), or above the surface (HAS).
study: approach
for: line_of_minima
when: under_volume_5 or is_copter_rnav
cite: Vol 5 101
extends: every_line
instead: true

rules:
  height_datum: {replaces: true, cite: Vol 5 101, says: The landing area or the surface., value: helicopter_datum}

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 100a and 126b: helicopters do not circle.
study: approach
for: procedure
when: under_volume_5 or is_copter_rnav
cite: Vol 5 126b
extends: stated_minima
instead: true

rules:
  categories_that_circle: {replaces: true, cite: Vol 5 126b, says: None does., gives: list of category, value: '[]'}

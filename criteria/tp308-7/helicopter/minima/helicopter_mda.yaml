# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 126: the MDA. The 20:1 of 126a is in helicopter_missed_approach.yaml.
study: approach
for: procedure
when: is_helicopter_non_precision
cite: Vol 5 126
extends: minima
instead: true

rules:
  has_straight_in_mda: {replaces: true, cite: Vol 5 103, says: The approach needs no runway for it., value: "true"}

  straight_in_floor(category):
    replaces: true
    cite: Vol 5 126
    says: The least height, above the landing area or the surface.
    value: helicopter_datum + lowest_height("straight-in", category)

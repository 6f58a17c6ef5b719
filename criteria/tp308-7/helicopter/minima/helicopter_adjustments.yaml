# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 116: Volume 1, 323d measures a long final to the landing area.
study: approach
for: procedure
when: is_helicopter_non_precision or is_copter_rnav
cite: Vol 5 116
extends: minima_adjustments
instead: true

rules:
  distance_to_landing_surface(position):
    replaces: true
    cite: Vol 5 116
    says: The distance to the landing area.
    cases:
      - when: point_in_space
        reading: A point in space has no landing surface, so the final is measured to its missed approach point.
        value: distance(position, missed_approach_point)
      - value: distance(position, landing_centre)

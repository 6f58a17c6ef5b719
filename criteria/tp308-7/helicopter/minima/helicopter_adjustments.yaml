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
    let:
      places: '[h.position for h in ([heliport] otherwise []) + nearby_heliports]'
      to_landing: if_applicable(min(distance(position, p) for p in places), distance(position, landing_centre))
    cases:
      - when: point_in_space
        reading: >-
          Nothing changes Volume 1, 323d for a point in space, so it is measured to the nearest landing area, though
          the last part is flown under VFR. It is never taken as less than the distance to the missed approach point.
        value: max(to_landing, distance(position, missed_approach_point))
      - value: distance(position, landing_centre)

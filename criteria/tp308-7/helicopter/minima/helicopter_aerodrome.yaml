# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 100a: Volume 1's Table 1-1 holds for a heliport as it does for a runway.
study: approach
for: procedure
when: (under_volume_5 or is_copter_rnav) and (given(heliport) or point_in_space)
cite: Vol 5 100a
extends: aerodrome_minima
instead: true

rules:
  height_for_aerodrome(minima_line, category):
    replaces: true
    cite: Vol 5 100a
    says: The least height for the heliport's status and its design standard.
    let:
      precision_system: is_precision_system(minima_line, category)
    cases:
      - when: point_in_space
        cite: Vol 1 120a
        says: The table does not apply to a point in space.
        value: 0 ft
      - when: heliport.landing_surface == "non-instrument" otherwise false
        cite: Vol 1 120a
        reading: The table does not apply to a non-instrument heliport, and nothing replaces it. Its 500 ft is kept.
        value: 500 ft
      - when: given(airport.status) and given(heliport.landing_surface)
        value: height_by_status(airport.status, heliport.landing_surface, precision_system)
      - assumes: The study lacks the heliport's status or its standard. Either may raise the minima.
        value: >-
          height_by_status(airport.status otherwise "certified", heliport.landing_surface otherwise "precision",
          precision_system)

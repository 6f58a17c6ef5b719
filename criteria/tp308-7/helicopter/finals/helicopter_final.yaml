# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 103, 130 and 139: every helicopter final is straight-in, and its facility is on the heliport or off it.
study: approach
for: procedure
when: is_helicopter_non_precision
cite: Vol 5 116
extends: final
instead: true

rules:
  facility_is_on_airport:
    replaces: true
    cite: Vol 5 130
    says: Whether the facility is within 2,600 ft of the centre of the landing area.
    value: distance(facility.position, landing_centre) <= landing_range

  allows_straight_in_for(category):
    replaces: true
    cite: Vol 5 103
    says: There is no circling to fall back on. A final that is out of line or too steep fails its own check.
    cases:
      - when: final_kind == "other"
        value: not_assessed("Volume 1 no longer has the {type} final that Volume 5 changes")
      - value: "true"

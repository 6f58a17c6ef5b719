# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4.7f, 8.4.8e and 8.4.9a: the visibility, which follows Volume 5, 127.
study: approach
for: line_of_minima
when: is_copter_rnav
cite: Vol 2 8.4.8e
extends: helicopter_visibility
instead: true
drops: [decision_point_to_landing_area]

rules:
  visibility_without_lights:
    replaces: true
    cite: Vol 2 8.4.8e
    says: The visibility before any credit for lights.
    cases:
      - {when: point_in_space, cite: Vol 2 8.4.7f, value: 1 SM}
      - {value: "max(visibility_for_hal(height), visibility_for_map(map_to_landing_area))"}

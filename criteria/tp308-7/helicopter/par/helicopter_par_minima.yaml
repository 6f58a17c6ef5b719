# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 167 and 168: the DA of a PAR, which is raised until the missed approach is clear.
# The ILS's qualification surface, its section 1 and its obstacle free zone do not apply.
study: approach
for: procedure
when: is_helicopter_par
cite: Vol 5 167
extends: helicopter_raised_da
instead: true
drops:
  - section_1_from
  - da_remedy
  - assessed_das
  - precision_qualification_surfaces
  - obstacle_free_zone
  - needs_obstacle_free_zone
  - obstacle_free_zone_is_clear

rules:
  precision_floor(category):
    replaces: true
    cite: Vol 5 167
    says: The least decision height, above the landing area.
    value: landing_elevation + lowest_height("PAR", category)

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110 and 156: the intermediate segment of a PAR approach that is flown by radar.
study: approach
for: segment
when: under_volume_5 and phase == "intermediate" and leg.is_radar_route
cite: Vol 5 156
extends: [radar_intermediate, helicopter_descent]
instead: true
drops: [descent_is_not_too_steep]

rules:
  shortest_radar_length(turn):
    replaces: true
    cite: Vol 5 156
    says: The length of Table 1-27.
    value: least_helicopter_precision_intermediate(turn)

  exit_half_width:
    replaces: true
    cite: Vol 5 156
    reading: The area has no secondary part, so it narrows to the outer edge of the transitional surfaces.
    value: par_outer_half_width(precise_fix_distance)

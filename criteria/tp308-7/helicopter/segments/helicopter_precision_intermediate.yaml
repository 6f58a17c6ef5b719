# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110, 151 and 156: the intermediate segment of an ILS, or of a PAR by a conventional route.
study: approach
for: segment
when: under_volume_5 and phase == "intermediate" and type in ["ILS", "PAR"] and not leg.is_radar_route
cite: Vol 5 151
extends: [precision_intermediate, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

rules:
  shortest_length:
    replaces: true
    cite: Vol 5 151
    says: The length of Table 1-27, up to the glide slope intercept.
    value: >-
      least_helicopter_precision_intermediate(joining_angle)
      + max(precise_fix_distance - distance_out(final_track.start), 0 NM)

  exit_half_width:
    replaces: true
    cite: Vol 5 156
    says: The primary area narrows to that of the final.
    value: par_half_width(precise_fix_distance) if type == "PAR" else precision_intermediate.exit_half_width

  exit_secondary_width:
    replaces: true
    cite: Vol 5 156
    says: The secondary area narrows to the final's outer surface.
    value: >-
      par_transitional_width(precise_fix_distance) if type == "PAR" else precision_intermediate.exit_secondary_width

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent on a final that starts at a fix.
study: approach
for: procedure
when: under_volume_5 and final_kind in ["VOR", "arc", "NDB", "localizer"]
cite: Vol 5 110
extends: [final_descent, helicopter_descent]
instead: true
drops:
  - steepest_final_descent
  - descent_allows_straight_in
  - circling_gradient
  - aligned_fix_altitude
  - descent_suits_straight_in
  - descent_suits_circling
  - descent_matches_vgsi
  - stepdown_does_not_steepen

rules:
  crossing_altitude:
    replaces: true
    cite: Vol 5 110
    says: Where the descent ends.
    reading: The text does not say. It is the landing area itself or, at a point in space, the MDA.
    gives: ft
    value: so_far(min(straight_in_mda(c) for c in categories)) if point_in_space else landing_elevation

  straight_in_gradient:
    replaces: true
    cite: Vol 5 110
    value: >-
      max([stepdown_gradient(l) for l in final_stepdown_legs] + [descent_to_end(last(final_legs), crossing_altitude)])

  descent_gradient: {cite: Vol 5 110, says: The steepest part of the final., gives: ft/NM, value: straight_in_gradient}

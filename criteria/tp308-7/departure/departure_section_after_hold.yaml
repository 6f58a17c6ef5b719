# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1206: the surface after a climb in a hold. It must be clear, so it asks for no gradient.
study: departure
for: departure_section
when: follows_hold
cite: Vol 1 1206
extends: departure_section
instead: true
drops: [required_gradient, required_climb_to, close_in_obstacles]

rules:
  is_low(obstacle): {replaces: true, cite: Vol 1 1206, says: No obstacle here is a close-in one., value: "false"}
  steepest_obstacle: {replaces: true, cite: Vol 1 1206, says: Only the deepest counts., value: deepest_obstacle}
  tallest_obstacle: {replaces: true, cite: Vol 1 1206, says: Only the deepest counts., value: deepest_obstacle}

checks:
  surface_after_hold_is_clear:
    cite: Vol 1 1206
    says: The hold's altitude is high enough for the surface after it to be clear.
    must: penetration <= 0 ft
    else: "{controlling_obstacle} rises {penetration} through the surface. Climb higher in the hold."

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# The notice gives the area of a PAR intermediate, but not its clearance.
study: approach
for: segment
when: is_radar_guided and type == "PAR" and phase == "intermediate"
lacking: true
counterparts: [level_surface]
cite: 10.0
extends: stand_in_level_surface

rules:
  primary_clearance(obstacle):
    cite: 10.0
    says: The clearance over an obstacle.
    gives: ft
    value: so_far(partly_assessed(0 ft, "the notice gives no clearance for a PAR intermediate"))

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Radar routes and intermediates take their altitudes by Volume 1, chapter 2.
study: approach
for: segment
when: is_radar_guided and phase != "final"
lacking: true
counterparts: [level_surface]
cite: 250
extends: stand_in_level_surface

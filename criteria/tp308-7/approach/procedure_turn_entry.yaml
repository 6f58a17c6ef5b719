# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 234c: the entry zone of a procedure turn, where it has an altitude of its own.
study: approach
for: turn_segment
when: part == "entry zone"
cite: Vol 1 234c
extends: initial_clearance

rules:
  stated_altitude:
    cite: Vol 1 234c
    says: The altitude to keep until outbound from the fix.
    report: true
    value: leg.entry_altitude

  primary_area:
    cite: Vol 1 234b
    says: The primary area behind the fix.
    report: true
    value: leg.turn_zone(leg.turn_primary_area, true)

  evaluation_area:
    cite: Vol 1 234b
    says: The same with its secondary area.
    report: true
    value: leg.turn_zone(leg.turn_whole_area, true)

  secondary_share(obstacle):
    cite: Vol 1 234c
    says: The share of the secondary area that lies outside an obstacle.
    value: leg.turn_secondary_share(obstacle)

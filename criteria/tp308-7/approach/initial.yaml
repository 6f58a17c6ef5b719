# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 232: initial segments on straight courses and arcs.
study: approach
for: segment
when: phase == "initial" and not leg.is_reversal and type not in ["RNAV", "RNP"]
cite: Vol 1 232
extends: [corridor_areas, level_segment]

rules:
  centreline:
    cite: Vol 1 242b(2)
    says: The track, and a few feet of the next one, so that an arc closes the gap on the outside of the turn.
    value: joined(leg.track, stretch(leg.next_leg.track, 0 ft, 10 ft)) otherwise leg.track

  stations:
    cite: Vol 1 232b
    says: The width is the same from end to end.
    value: '[0 NM, centreline.length]'

  primary_half_widths:
    cite: Vol 1 232b
    says: The primary area on each side of the course.
    value: '[4 NM, 4 NM]'

  secondary_widths:
    cite: Vol 1 232b
    says: The secondary area outside it.
    value: '[2 NM, 2 NM]'

  primary_clearance(obstacle):
    cite: Vol 1 232c
    says: The clearance in the primary area.
    value: 1000 ft + leg.precipitous_addition

  secondary_clearance(obstacle):
    cite: Vol 1 232c
    says: The clearance at the inner edge of the secondary area.
    value: 500 ft + leg.precipitous_addition

  altitude_increment:
    cite: Vol 1 231
    says: Initial altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(4)
    says: The row of the accuracy standards.
    value: '"initial"'

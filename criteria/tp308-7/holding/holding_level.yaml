# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1820c and 1731: the areas and clearance of a hold, up to one altitude.
study: [approach, holding, airway]
for: holding_level
cite: Vol 1 1820c
extends: level_segment
drops: [altitude_is_high_enough, accuracy_is_known]

rules:
  template:
    cite: Vol 1 1820b(1)
    says: The template for this altitude.
    value: template_at(ceiling)

  primary_area:
    cite: Vol 1 1831a
    says: The template on the fix and, for a DME fix, also where the slant range puts that fix.
    value: union(template_area(template, place, inbound_bearing, turn) for place in plotted_fixes(ceiling))

  evaluation_area:
    cite: Vol 1 1831b
    says: The primary area with the secondary area round it.
    value: buffer(primary_area, 2 NM)

  secondary_share(obstacle):
    cite: Vol 1 1820c
    says: The share of the secondary area that lies outside an obstacle.
    value: clamp(1 - distance_to(obstacle, primary_area) / 2 NM, 0, 1)

  mountain_addition(obstacle):
    cite: Vol 1 1731b
    says: An en route hold has the clearance of a route, so more in the mountains.
    reading: The secondary area gets the addition too, since 1731b calls for the formula of 1721 and its note gives it.
    value: en_route_mountain_addition(obstacle) if is_en_route_hold else 0 ft

  primary_clearance(obstacle):
    cite: Vol 1 1820c
    says: The clearance in the primary area.
    value: 1000 ft + mountain_addition(obstacle) + precipitous_addition

  secondary_clearance(obstacle):
    cite: Vol 1 1820c
    says: The clearance at the inner edge of the secondary area.
    value: 500 ft + precipitous_addition

  clearance(obstacle):
    replaces: true
    cite: Vol 1 1820c
    says: The clearance over an obstacle. The addition for mountains does not taper.
    cases:
      - when: inside(obstacle, primary_area)
        value: primary_clearance(obstacle)
      - value: secondary_clearance(obstacle) * secondary_share(obstacle) + mountain_addition(obstacle)

  altitude_increment:
    cite: Vol 1 1820c
    says: Holding altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(4)
    says: The row of the accuracy standards. The looser row (5) does not name holding.
    value: '"initial"'

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.1.2, 6.2.5 and 6.2.7: a feeder route to an RNP AR approach.
study: approach
module: rnp_feeder
for: segment
when: type == "RNP" and phase == "feeder" and leg.path in ["TF", "RF"]
cite: Vol 2 6.2.7
extends: [rnp_terminal_segment, rnav_feeder_entry, level_segment]

rules:
  primary_area:
    replaces: true
    cite: Vol 2 6.1.2
    says: The area of the leg, and of the turns on to it from airways (7.1.17).
    reading: >-
      Chapter 6 has no turn from an airway, so that of chapter 7 is drawn. It has the en route width, which is that of
      RNP 2, whatever the leg's RNP. As in 6.2.10, its secondary area is left out.
    report: true
    value: union([leg.rnp_area] + [t.outbound_area(false) for t in turns_from_airways])

  any_entry_area:
    replaces: true
    cite: Vol 2 6.1.1b
    says: The turns from an unknown course have no secondary area either.
    gives: area
    value: any_entry_primary

  altitude_in_any_entry(obstacle):
    replaces: true
    cite: Vol 2 6.2.7
    says: The full clearance applies throughout them.
    gives: ft
    value: assumed_top(obstacle) + primary_clearance(obstacle)

  primary_clearance(obstacle):
    cite: Vol 2 6.2.7
    says: Table 6-2-2. The clearance is 2,000 ft in a mountainous region, and 1,000 ft elsewhere.
    reading: The table has no 1,500 ft, so every mountainous region takes 2,000 ft.
    value: (2000 ft if in_mountains(obstacle) else 1000 ft) + leg.precipitous_addition

  secondary_clearance(obstacle):
    cite: Vol 2 6.1.1b
    says: The clearance does not taper.
    value: primary_clearance(obstacle)

  altitude_increment:
    cite: Vol 1 231
    says: Altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b
    says: The row of the accuracy standards.
    value: '"initial"'

  greatest_gradient:
    cite: Vol 2 6.2.5
    says: Table 6-2-1. The steepest descent allowed.
    value: 500 ft/NM

  optimum_gradient:
    cite: Vol 2 6.2.5
    says: The standard descent.
    value: 250 ft/NM

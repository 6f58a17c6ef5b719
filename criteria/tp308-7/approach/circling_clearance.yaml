# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 260b: the obstacle clearance in the circling area.
study: approach
for: circling_area
cite: Vol 1 260b
extends: level_segment
drops: [flown_altitude, clearance_surface, altitude_is_high_enough]  # the circling line of minima checks the stated MDA

rules:
  primary_area:
    cite: Vol 1 260a
    says: The circling area of this category.
    value: circling_area_within(radius, category)

  evaluation_area:
    cite: Vol 1 260b
    says: There is no secondary area.
    report: true
    draw: area
    value: primary_area

  primary_clearance(obstacle):
    cite: Vol 1 260b
    says: The clearance throughout the area, with the addition for a remote altimeter setting.
    value: 300 ft + final_altimeter_adjustment

  clearance(obstacle):
    replaces: true
    cite: Vol 1 260b
    says: The clearance does not taper.
    value: primary_clearance(obstacle)

  altitude_increment:
    cite: Vol 1 322
    says: A circling MDA is a multiple of this.
    value: mda_increment

  accuracy_class(obstacle):
    cite: Annex E 1.1b(2)
    says: The row of the accuracy standards.
    value: '"non-precision"'

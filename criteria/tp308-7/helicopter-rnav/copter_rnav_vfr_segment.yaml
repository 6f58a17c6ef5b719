# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4.7 and 8.7.1: the ground past a point in space, over which flight becomes visual.
study: approach
for: vfr_segment
cite: Vol 2 8.4.7
extends: level_segment

rules:
  radius:
    cite: Vol 2 8.4.7c
    says: The radius of the area.
    value: 5280 ft

  latest_map(final_shape):
    cite: Vol 2 8.4.7a
    says: It is centred on the course, ATT past the MAP.
    value: position_on(final_course_line, copter_area_end(final_shape))

  primary_area:
    cite: Vol 2 8.4.7b
    says: The part of that circle between lines that splay at 20 degrees from the outer corners of the final.
    report: true
    gives: area
    let:
      shape: copter_shape(line)
      start: copter_area_end(shape)
      width: aligned_final_width(shape, "outer", start)
      splay: >-
        corridor(stretch(final_course_line, start, start + 2 * radius), [0 ft, 2 * radius],
        [width, width + 2 * radius * tan(20 deg)])
    cases:
      - when: line == "LPV"
        cite: Vol 2 8.7.1
        reading: The figure is lost. The whole circle is taken, round the latest points of both LNAV and LPV.
        value: union(circle(latest_map("LNAV"), radius), circle(latest_map("HLPV"), radius))
      - value: overlap(circle(latest_map(shape), radius), splay)

  evaluation_area:
    cite: Vol 2 8.4.7b
    says: There is no secondary area.
    report: true
    value: primary_area

  primary_clearance(obstacle):
    cite: Vol 2 8.4.7e
    says: The clearance, which takes no adjustments.
    value: 250 ft

  clearance(obstacle):
    replaces: true
    cite: Vol 2 8.4.7e
    says: It is the same everywhere.
    value: primary_clearance(obstacle)

  altitude_increment:
    cite: Vol 2 8.4.7e
    says: An MDA goes up to the next 20 ft.
    cases:
      - {when: line == "LPV", cite: Vol 2 8.7.6a, says: A DA goes up to the next foot., value: 1 ft}
      - {value: 20 ft}

  accuracy_class(obstacle):
    cite: Annex E 1.1b(2)
    says: The row of the accuracy standards.
    value: '"precision" if line == "LPV" else "non-precision"'

  stated_altitude:
    cite: Vol 2 8.4.7d
    says: The MDA or DA that the study states.
    report: true
    gives: ft
    value: altitude_stated_for(line, "A")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.9.1a to c: the surfaces of missed approach section 1, for any decision altitude.
study: approach
for: procedure
when: type in ["ILS", "PAR"]

rules:
  section_1a_length:
    cite: Vol 3 3.9.1a(1)
    says: Section 1a runs this far from the DA point.
    value: 1460 ft

  section_1b_length:
    cite: Vol 3 3.9.1b(1)
    says: Section 1b runs on to 9,860.69 ft from the DA point.
    value: 9860.69 ft - section_1a_length

  section_1b_run:
    cite: Vol 3 3.9.1b(2)
    says: The run of its surface for each foot of rise.
    value: 28.5

  section_1_end_half_width:
    cite: Vol 3 3.9.1b(1)
    says: Its half-width at the end.
    value: 0.5 NM

  section_1_start(altitude):
    cite: Vol 3 3.9
    says: The distance of the DA point from the threshold.
    takes: {altitude: ft}
    gives: ft
    cases:
      - when: type == "PAR"
        cite: Vol 1 10.1.4a
        says: A PAR takes the missed approach of a category I ILS.
        value: decision_distance(altitude - da_adjustments)
      - value: decision_distance(altitude - da_adjustments)

  section_1b_start(altitude):
    cite: Vol 3 3.9.1a(1)
    says: The distance at which section 1a ends.
    takes: {altitude: ft}
    gives: ft
    value: section_1_start(altitude) - section_1a_length

  section_1b_start_half_width(altitude):
    cite: Vol 3 3.9.1c(2)
    says: Section 1b starts as wide as the W surface, on whose edges the inner boundaries of section 1c begin.
    takes: {altitude: ft}
    gives: ft
    value: w_half_width(max(section_1b_start(altitude), 200 ft))

  section_1b_elevation(altitude, run):
    cite: Vol 3 3.9.1b(2)
    says: The elevation of section 1b, which starts on the W surface.
    reading: The run is measured along the course. That is never more than the shortest distance to the end of 1a.
    takes: {altitude: ft, run: ft}
    gives: ft
    value: w_elevation(section_1b_start(altitude)) + run / section_1b_run

  section_1_elevation(altitude, distance, offset):
    cite: Vol 3 3.9.1
    says: The elevation of the surface at a distance before the threshold, and an offset from the course.
    takes: {altitude: ft, distance: ft, offset: ft}
    gives: ft
    let:
      run: clamp(section_1b_start(altitude) - distance, 0 ft, section_1b_length)
      first_width: section_1b_start_half_width(altitude)
      half_width: first_width + (section_1_end_half_width - first_width) * (run / section_1b_length)
    cases:
      - when: distance > section_1b_start(altitude)
        cite: Vol 3 3.9.1a(2)
        says: Section 1a is the W and X surfaces. Beside it section 1c rises one foot in seven, as Y does.
        value: w_elevation(min(distance, section_1_start(altitude))) + xy_surface_rise(distance, offset)
      - cite: Vol 3 3.9.1c(2)
        says: Beside section 1b, section 1c rises one foot in seven from its edge.
        value: section_1b_elevation(altitude, run) + max(offset - half_width, 0 ft) / 7

  section_1_corner(altitude, side):
    cite: Vol 3 3.9.1c(1)
    says: Where the outer boundary of section 1c starts, on the pilot's right (side 1) or left (side -1).
    reading: Figures 3-9A and 3-9F are lost. Section 1c starts as wide as the Y surface, abeam the DA point.
    takes: {altitude: ft, side: number}
    value: position_on(precision_course, section_1_start(altitude), -side * y_half_width(section_1_start(altitude)))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.1b, 8.4.9c and 8.7.11: the lines of a helicopter's approach, and their final approach segment data.
study: approach
for: procedure
when: is_copter_rnav and final_kind == "RNAV"
cite: Vol 2 8.4.1
extends: [rnav_lines_of_minima, rnav_fas_data]
instead: true
drops: [vertical_lines_are_published, lp_line_stands_in_for_vertical_lines]

rules:
  evaluated_rnav_lines:
    replaces: true
    cite: Vol 2 7.1.1b
    says: LNAV, and the other lines that the study names. If it names none, LP, and LPV if it gives an RDP.
    gives: list of minima_line
    let:
      named: '[m.line for m in minima where m.line == "LP" or (m.line == "LPV" and point_in_space)]'
    cases:
      - when: count(minima) > 0
        value: distinct(named + ["LNAV"])
      - value: '["LPV", "LP", "LNAV"] if point_in_space and given(reference_datum_point) else ["LP", "LNAV"]'

  rnav_lines:
    replaces: true
    cite: Vol 2 7.1.1b
    says: Each line, for the one category in which helicopters fly.
    subjects: true
    gives: list of line_of_minima
    value: '[line_of_minima(name = "{l} A", line = l, category = "A") for l in evaluated_rnav_lines]'

  rnav_qualification_surfaces:
    replaces: true
    cite: Vol 2 8.7.1
    says: A point in space has no glidepath qualification surface.
    subjects: true
    gives: list of qualification_surface
    value: '[]'

  visual_segments:
    cite: Vol 2 8.4.4
    says: To an instrument heliport, each line has a visual segment.
    subjects: true
    value: >-
      [visual_segment(name = "{l} visual segment", line = l) for l in evaluated_rnav_lines
      where copter_destination == "heliport"]

  vfr_segments:
    cite: Vol 2 8.4.7
    says: To a point in space, each has a VFR segment.
    subjects: true
    value: '[vfr_segment(name = "{l} VFR segment", line = l) for l in evaluated_rnav_lines where point_in_space]'

  altitude_for_vfr_segment(minima_line):
    cite: Vol 2 8.4.7e
    says: What that asks of a line, before rounding.
    gives: ft
    value: first(s in vfr_segments where s.line == minima_line).unrounded_altitude

  fictitious_helipoint:
    cite: Vol 2 8.4.9c
    says: The FHP of the LP line.
    when: rnav_publishes("LP")
    report: true
    value: position_on(final_course_line, fictitious_helipoint_station)

  flight_path_alignment_point:
    replaces: true
    cite: Vol 2 8.4.9c
    says: The FPAP, on the final approach course past the FHP or, for LPV, the RDP.
    when: has_fas_data
    report: true
    cases:
      - when: rnav_publishes("LPV")
        cite: Vol 2 8.7.2b
        value: position_on(final_course_line, landing_point_station + copter_fpap_distance)
      - value: position_on(final_course_line, fictitious_helipoint_station + copter_fpap_distance)

  rnav_runway_length:
    replaces: true
    cite: Vol 2 8.4.9c
    says: The data are those of a runway that ends at the FPAP, so there is no length offset.
    gives: ft
    value: copter_fpap_distance

  guidance_sector_angle:
    replaces: true
    cite: Vol 2 8.4.9c
    says: The splay.
    when: has_fas_data
    report: true
    value: copter_guidance_splay

  threshold_course_width:
    replaces: true
    cite: Vol 2 8.4.9c
    says: The course width at the FHP or the RDP.
    when: has_fas_data
    report: true
    gives: m
    value: copter_course_width

  threshold_ellipsoid_height:
    replaces: true
    cite: Vol 2 8.7.11l
    says: The height of the RDP above the ellipsoid.
    when: rnav_publishes("LPV") and given(reference_datum_point.geoid_height)
    report: true
    value: height_above_ellipsoid(reference_datum_point.elevation, reference_datum_point.geoid_height)

  hlpv_data_block:
    cite: Vol 2 8.7.11
    says: The fields of the data block, without its check word (CRC).
    when: rnav_publishes("LPV")
    report: true
    let:
      course: magnetic_bearing(final_track.end_bearing, airport.variation) - 0 degM
      tens: 36 - mod(36 - round_nearest(number(course, deg) / 10, 1), 36)
      track: fas_digits(tens, 2)
      letters: '["A", "B", "C", "D", "E", "F"]'
      place: place_of(["Z", "Y", "X", "W", "V", "U"], name_letter) if given(name_letter) else 1
      route: name_letter otherwise "blank"
      height: if_applicable(fas_height(threshold_ellipsoid_height), "unknown without the geoid height")
    value: >-
      ["operation type 0", "service provider 0", "airport {airport.name}", "runway number {track}",
      "performance designator 0", "route indicator {route}", "data selector 0",
      "path identifier W{track}{item(letters, place)}", "RDP {fas_position(reference_datum_point.position)}",
      "RDP height {height}", "FPAP {fas_position(flight_path_alignment_point)}", "TCH 0000.0 F",
      "glidepath {fas_angle(glidepath.angle)}", "course width {copter_course_width}", "length offset 0",
      "HAL 40 m", "VAL 50 m"]

checks:
  lnav_line_is_published:
    replaces: true
    cite: Vol 2 7.1.1b

  named_lines_have_criteria:
    cite: Vol 2 7.1.1b
    says: Chapter 8 has LNAV and LP lines, and LPV to a point in space.
    each: stated in minima
    must: stated.line in evaluated_rnav_lines
    else: A helicopter approach to a {copter_destination} has no {stated.line} line.

  lp_line_gains_height:
    replaces: true
    cite: Vol 2 7.1.1b
    says: Rule 2. The LP MDA is at least 20 ft below the LNAV MDA.
    when: any(m.line == "LP" and gives_figures(m) for m in minima)
    let:
      lp: first(l in rnav_lines where l.line == "LP").published_altitude
      lnav: lnav_line_for("A").published_altitude
    must: lp <= lnav - 20 ft
    else: The LP MDA of {lp} is not 20 ft below the LNAV MDA of {lnav}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.43 and Volume 3, 2.11: the glidepath qualification surface (GQS) of LPV and LNAV/VNAV.
study: approach
for: qualification_surface
module: rnav_qualification_surface
when: type == "RNAV"
cite: Vol 2 7.1.43
extends: precision_gqs
instead: true

rules:
  decision_point_range:
    cite: Vol 3 2.11
    says: How far before the threshold the line's own glidepath comes down to the DA.
    gives: ft
    let:
      threshold: runway.threshold_elevation
      straight: lpv_distance_to_da(decision_altitude, threshold, glidepath.crossing_height, glidepath.angle)
      barometric: vnav_distance_to_da(decision_altitude, threshold, glidepath.crossing_height, glidepath.angle)
    value: max(straight if line == "LPV" else barometric, 200 ft)

  evaluation_area:
    replaces: true
    cite: Vol 3 2.11.1b
    says: The area from the threshold to the DA point.
    report: true
    draw: area
    let:
      at_threshold: gqs_start_half_width(runway.width)
      decision_point: position_on(final_course_line, landing_point_station - decision_point_range)
      across: bearing_on(final_course_line, landing_point_station - decision_point_range) + 90 deg
      point_b: course_crossing(decision_point, across, runway.threshold, extended_centreline.start_bearing)
      length: distance(runway.threshold, point_b) if rnav_final_offset > 3 deg else decision_point_range
      at_end: gqs_end_half_width(length)
      trapezoid: corridor(extended_centreline, [0 ft, length], [at_threshold, at_end])
    cases:
      - when: rnav_final_offset > 3 deg
        cite: Vol 3 2.11.1c
        says: The offset side reaches point C, which is that end half-width beyond the DA point.
        reading: The area is never less than the trapezoid about the centreline.
        value: hull(trapezoid, moved(decision_point, across, at_end), moved(decision_point, across + 180 deg, at_end))
      - value: trapezoid

  surface_elevation(position):
    replaces: true
    cite: Vol 3 2.11.1d
    says: The elevation that an obstacle may reach.
    gives: ft
    let:
      r: pbn_earth_radius
      out: max(along(position, extended_centreline), 0 ft)
      run: max(out - gqs_level_length(glidepath.crossing_height, glidepath.angle), 0 ft)
      origin: runway.threshold_elevation + gqs_vertical_offset(glidepath.crossing_height)
      curved: (r + origin) * exp(run * tan(2 * glidepath.angle / 3) / r) - r
    cases:
      - when: line == "LPV"
        value: precision_gqs.surface_elevation(position)
      - says: Under a barometric glidepath the surface follows the curve of the earth.
        value: max(curved, runway.threshold_elevation + min(out, 1000 ft) / 80)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.1 and 7.1.38: the lines that are published, and the final approach segment (FAS) data of LPV and LP.
study: approach
module: rnav_fas_data
for: procedure
when: final_kind == "RNAV"

rules:
  rnav_publishes(minima_line):
    cite: Vol 2 7.1.1a
    says: Whether the approach has this straight-in line.
    value: minima_line in evaluated_rnav_lines

  has_fas_data:
    cite: Vol 2 7.1.38
    says: Only LPV and LP need the data.
    value: rnav_publishes("LPV") or rnav_publishes("LP")

  rnav_runway_length:
    cite: Vol 2 7.1.38b
    says: The length from the landing threshold to the departure end.
    gives: ft
    value: distance(runway.threshold, runway.end)

  flight_path_alignment_point:
    cite: Vol 2 7.1.38b
    says: The FPAP, on the final approach course beyond the threshold or the point abeam it.
    when: has_fas_data
    report: true
    value: position_on(final_course_line, final_end_station + fpap_distance(rnav_runway_length))

  length_offset:
    cite: Vol 2 7.1.38c
    says: The length offset, as the data block holds it.
    when: has_fas_data
    report: true
    gives: m
    value: documented_length_offset(fas_length_offset(rnav_runway_length))

  guidance_sector_angle:
    cite: Vol 2 7.1.38c
    says: The lateral guidance sector angle.
    when: has_fas_data
    report: true
    value: fas_sector_angle(rnav_runway_length)

  threshold_course_width:
    cite: Vol 2 7.1.38c
    says: The course width at the threshold, as the data block holds it.
    when: has_fas_data
    report: true
    gives: m
    value: documented_course_width(fas_course_width(rnav_runway_length))

  threshold_ellipsoid_height:
    cite: Vol 2 3.2.47
    says: The height of the threshold above the ellipsoid.
    when: has_fas_data and given(runway.threshold_geoid_height)
    report: true
    value: height_above_ellipsoid(runway.threshold_elevation, runway.threshold_geoid_height)

checks:
  lnav_line_is_published:
    cite: Vol 2 7.1.1a
    says: Rule 2. A straight-in approach has LNAV minima.
    when: any(m.line != "circling" for m in minima)
    must: any(m.line == "LNAV" for m in minima)
    else: The study names straight-in lines of minima, and LNAV is not among them.

  vertical_lines_are_published:
    cite: Vol 2 7.1.1a
    says: Rule 1. It has LNAV/VNAV minima and, within WAAS coverage, LPV minima, unless the GQS is penetrated.
    when: any(m.line != "circling" for m in minima)
    should: rnav_publishes("LNAV/VNAV") and (rnav_publishes("LPV") or not (airport.waas_coverage otherwise true))
    else: LNAV/VNAV and LPV minima are both published, unless the glidepath qualification surface is penetrated.

  waas_lines_have_coverage:
    cite: Vol 2 7.1.1
    says: By the note, LPV and LP are only for an airport within WAAS coverage.
    when: any(m.line in ["LPV", "LP"] for m in minima) and given(airport.waas_coverage)
    must: airport.waas_coverage
    else: The airport is outside WAAS coverage, so it can have neither LPV nor LP minima.

  lp_line_stands_in_for_vertical_lines:
    cite: Vol 2 7.1.1a
    says: Rule 3. LP minima are published only where there are no vertically guided ones.
    when: any(m.line == "LP" for m in minima)
    must: not has_vertical_rnav_line
    else: LP minima cannot be published together with LNAV/VNAV or LPV minima.

  lp_line_gains_height:
    cite: Vol 2 7.1.1a
    says: Rule 3. The LP MDA is at least 20 ft below the LNAV MDA.
    each: c in [c for c in categories where any(gives_figures(m) for m in minima_stated_for("LP", c))]
    let:
      lp: line_of_minima(name = "LP {c}", line = "LP", category = c).published_altitude
      lnav: line_of_minima(name = "LNAV {c}", line = "LNAV", category = c).published_altitude
    must: lp <= lnav - 20 ft
    else: The LP MDA of category {c}, {lp}, is not 20 ft below the LNAV MDA of {lnav}.

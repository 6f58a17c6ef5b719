# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.4.21 to 7.4.27: LPV missed approach section 1, which is the same for every category.
study: approach
for: procedure
when: final_kind == "RNAV" and "LPV" in evaluated_rnav_lines and not is_copter_rnav

rules:
  lpv_final_setback:
    cite: Vol 2 7.4.5
    says: The length of W that is level.
    value: lpv_setback(glidepath.angle, glidepath.crossing_height)

  lpv_decision_range(da):
    cite: Vol 2 7.4.21
    says: Section 1 starts at the decision point (line CD), this far before the threshold.
    takes: {da: ft}
    value: lpv_distance_to_da(da, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)

  lpv_section_1_area(da, final_boundary):
    cite: Vol 2 7.4.21
    says: Section 1a narrows with the final. Section 1b runs from its end to the width at line AB.
    takes: {da: ft}
    gives: area
    let:
      cd_range: lpv_decision_range(da)
      start: landing_point_station - cd_range
      length: lpv_1a_length + lpv_1b_length
      edge: rnav_final_edge("LP", final_boundary)
      at_cd: lpv_x_half_width(cd_range) if final_boundary == "primary" else lpv_y_half_width(cd_range)
      at_jk: >-
        lpv_x_half_width(cd_range - lpv_1a_length) if final_boundary == "primary"
        else lpv_y_half_width(cd_range - lpv_1a_length)
      sections: >-
        corridor(stretch(final_course_line, start, start + length), [0 ft, lpv_1a_length, length],
        [at_cd, at_jk, lpv_1by_half_width(lpv_1b_length, at_jk)])
    cases:
      - when: cd_range > 50200 ft or (final_turns_at_pfaf and start < 2 NM)
        cite: Vol 2 7.4.22
        says: Near the PFAF, section 1a also has the bends of the final's edges.
        value: union(sections, final_area_between(edge, start, start + lpv_1a_length))
      - value: sections

  lpv_section_1_surface(da, position):
    cite: Vol 2 7.4.23
    says: The surface over a position. Section 1a has those of the final, and section 1b starts from their ends.
    reading: The earth's fall abeam the course is allowed for in neither, which lowers section 1a by under 2 ft.
    takes: {da: ft}
    gives: ft
    let:
      jk_range: lpv_decision_range(da) - lpv_1a_length
      range_in_1a: max(range_on_final(position), jk_range)
      past_1a: clamp(jk_range - range_on_final(position), 0 ft, lpv_1b_length)
      off_course: abeam(position, final_course_line)
      w_edge: lpv_1bw_half_width(past_1a, lpv_w_half_width(range_in_1a))
      x_edge: lpv_1bx_half_width(past_1a, lpv_x_half_width(range_in_1a))
      on_w: >-
        lpv_1bw_elevation(past_1a,
        lpv_w_elevation(range_in_1a, lpv_final_setback, glidepath.angle, runway.threshold_elevation))
      x_rise: lpv_1bx_elevation(off_course, w_edge, 0 ft)
      y_rise: lpv_1by_elevation(off_course, x_edge, lpv_1bx_elevation(x_edge, w_edge, 0 ft))
    value: on_w + max(min(x_rise, y_rise), 0 ft)

  lpv_section_1_raw_obstacle(da):
    cite: Vol 2 7.4.25
    says: The obstacle that, on raw data, rises farthest through those surfaces or comes nearest to them.
    takes: {da: ft}
    value: >-
      if_applicable(highest(o in obstacles(lpv_section_1_area(da, "outer")) where counts(o)
      by assumed_top(o) - lpv_section_1_surface(da, o)),
      missing("section 1 holds neither terrain nor a listed obstacle"))

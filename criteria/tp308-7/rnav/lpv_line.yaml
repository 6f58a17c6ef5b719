# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.4.3, 7.4.16 and 7.4.25 to 7.4.27: the LPV line of minima.
study: approach
for: line_of_minima
when: line == "LPV"
cite: Vol 2 7.4.16
extends: rnav_line

rules:
  accuracy_row:
    cite: Annex E 1.1b(1)
    says: The row of the accuracy standards.
    gives: accuracy_class
    value: '"precision"'

  line_is_aligned:
    cite: Vol 2 7.4.3
    says: The course is at most 3 degrees from the runway.
    reading: >-
      It must also be aligned well enough for LNAV, so that one which is parallel but far to the side has no line.
    value: rnav_final_offset <= 3 deg and is_lined_up(category)

  lpv_is_offset:
    cite: Vol 2 7.4.3
    says: Whether the course is more than 0.03 degrees from the runway, or more than 5 ft from its threshold.
    value: rnav_final_offset > 0.03 deg or abs(centreline_offset(0 ft)) > 5 ft

  altitude_for_rnav_final:
    cite: Vol 2 7.4.18a
    says: The DA that the W, X and Y surfaces require.
    gives: ft
    cases:
      - when: sloping_final_of(line).is_penetrated
        cite: Vol 2 7.4.16
        says: With a penetration, it is at least 250 ft above the threshold.
        value: max(sloping_final_of(line).altitude_for_slope, lpv_da_for_height(250 ft, runway.threshold_elevation))
      - value: sloping_final_of(line).altitude_for_slope

  controlling_obstacle:
    cite: Vol 2 7.4.9
    says: The obstacle that controls those surfaces.
    when: may_be_published
    report: true
    value: sloping_final_of(line).controlling_obstacle

  least_rnav_altitude:
    cite: Vol 2 7.4.16
    says: The DA is at least 200 ft above the threshold.
    gives: ft
    let:
      before_crossing: >-
        lpv_da_at_range(if_applicable(centreline_crossing_range, 0 ft) + 1100 ft, runway.threshold_elevation,
        glidepath.crossing_height, glidepath.angle)
    cases:
      - when: lpv_is_offset
        cite: Vol 2 7.4.3
        says: On an offset course it is 250 ft, and the decision point is at least 1,100 ft before the crossing.
        value: max(lpv_da_for_height(250 ft, runway.threshold_elevation), before_crossing)
      - cite: Vol 2 7.4.17a
        value: lpv_da_for_height(200 ft, runway.threshold_elevation)

  decision_range(da):
    cite: Vol 2 7.4.17b
    says: How far before the threshold the decision point is.
    takes: {da: ft}
    value: lpv_decision_range(da)

  section_1_inside(start, final_boundary):
    cite: Vol 2 7.4.21
    says: The ground under sections 1a and 1b.
    takes: {start: ft}
    value: lpv_section_1_area(start, final_boundary)

  section_1_surface(start, position):
    cite: Vol 2 7.4.21
    says: Their surface.
    takes: {start: ft}
    value: lpv_section_1_surface(start, position)

  section_1_raw_obstacle(start):
    replaces: true
    cite: Vol 2 7.4.25
    says: One search serves every category.
    takes: {start: ft}
    value: lpv_section_1_raw_obstacle(start)

  raise_for(start):
    cite: Vol 2 7.4.26
    says: What a penetration adds to the DA.
    reading: >-
      7.4.25 gives no formula for section 1a, so the decision point first moves until the obstacle is in section 1b.
      Calculator 4-24 leaves out the earth's curve, and alone may not move the point; the glidepath itself also counts.
    takes: {start: ft}
    gives: ft
    let:
      range: decision_range(start)
      into_1a: max(range_on_final(section_1_obstacle_at(start)) - (range - lpv_1a_length), 0 ft)
      shift: into_1a + lpv_decision_point_shift(so_far(section_1_penetration_at(start)), glidepath.angle)
      flat: lpv_da_after_shift(range, shift, glidepath.angle, glidepath.crossing_height, runway.threshold_elevation)
      curved: lpv_da_at_range(range + shift, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)
    value: max(flat, curved) - start

  section_1_at(start):
    cite: Vol 2 7.4.27
    says: Where section 1 starts and ends, and its width and heights at the end, which is the start of climb.
    takes: {start: ft}
    gives: missed_section_1
    let:
      cd: landing_point_station - decision_range(start)
      ab: cd + lpv_1a_length + lpv_1b_length
      low_point: >-
        lpv_1a_end_elevation(decision_range(start), lpv_final_setback, glidepath.angle, runway.threshold_elevation)
    value: >-
      missed_section_1(start_station = cd, climb_station = ab, end_station = ab, half_width = lpv_1b_end_half_width,
      outer_half_width = lpv_1b_end_half_width, surface = lpv_surface_at_soc(low_point),
      aircraft_altitude = lpv_aircraft_at_soc(start, glidepath.angle))

checks:
  offset_course_crosses_after_the_da:
    cite: Vol 2 7.4.3
    says: An offset course crosses the centreline 1,100 to 1,200 ft after the decision point.
    when: lpv_is_offset and applies(assessed_altitude)
    must: >-
      applies(centreline_crossing_range)
      and 1100 ft <= decision_range(assessed_altitude) - centreline_crossing_range <= 1200 ft
    else: >-
      The course is {rnav_final_offset} from the runway and {abs(centreline_offset(0 ft))} from its threshold, and does
      not cross the centreline 1,100 to 1,200 ft after the decision point.

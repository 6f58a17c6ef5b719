# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.2 and 7.3.14 to 7.3.20: the LNAV/VNAV line of minima.
study: approach
for: line_of_minima
when: line == "LNAV/VNAV"
cite: Vol 2 7.3.14
extends: rnav_splayed_section_1

rules:
  shape:
    cite: Vol 2 7.3.19
    says: Section 1 splays from the edges of the LNAV final.
    reading: Only the outer edge is described. The primary area is that of calculator 2-7a.
    gives: final_shape
    value: '"LNAV"'

  accuracy_row:
    cite: Annex E 1.1b(1)
    says: The row of the accuracy standards.
    gives: accuracy_class
    value: '"precision"'

  line_is_aligned:
    cite: Vol 2 7.3.2b
    says: The course is at most 15 degrees from the runway, and crosses its centreline as that of LNAV must.
    value: rnav_final_offset <= 15 deg and has_standard_alignment

  altitude_for_rnav_final:
    cite: Vol 2 7.3.14
    says: The higher of the DAs from the level clearance and from the sloping surface.
    gives: ft
    value: >-
      max(vnav_da_over_level(sloping_final_of(line).level_elevation, category),
      sloping_final_of(line).altitude_for_slope)

  controlling_obstacle:
    cite: Vol 2 7.3.14
    says: The obstacle that gives that DA.
    when: may_be_published
    report: true
    let:
      surface: sloping_final_of(line)
      on_slope: so_far(surface.altitude_for_slope) >= so_far(altitude_for_rnav_final)
    value: >-
      surface.controlling_obstacle if on_slope
      else with_elevation(surface.level_obstacle, assumed_top(surface.level_obstacle))

  least_rnav_altitude:
    cite: Vol 2 7.3.1
    says: The DA is at least 250 ft above the threshold.
    gives: ft
    let:
      to_turn: >-
        vnav_offset_height(rnav_final_offset, final_speed, glidepath.angle, glidepath.crossing_height,
        runway.threshold_elevation)
    cases:
      - when: rnav_final_offset > 5 deg
        cite: Vol 2 7.3.2b
        value: runway.threshold_elevation + max(to_turn, 250 ft)
      - value: runway.threshold_elevation + 250 ft

  decision_range(da):
    cite: Vol 2 7.3.15
    says: How far before the threshold the decision point is.
    takes: {da: ft}
    value: vnav_distance_to_da(da, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)

  cd_station(start):
    cite: Vol 2 7.3.17
    says: Section 1 starts at the decision point.
    takes: {start: ft}
    gives: NM
    value: landing_point_station - decision_range(start)

  flat_length(start):
    cite: Vol 2 7.3.18a
    says: The length of the flat surface.
    takes: {start: ft}
    value: vnav_flat_surface_length(final_speed, start)

  flat_elevation(start):
    cite: Vol 2 7.3.20a
    says: Its elevation, by the height loss of the fastest category that has this line.
    takes: {start: ft}
    value: vnav_flat_surface_elevation(start, fastest_vnav_category)

  raise_for(start):
    cite: Vol 2 7.3.20
    says: What a penetration adds to the DA.
    takes: {start: ft}
    gives: ft
    cases:
      - when: along_final(section_1_obstacle_at(start)) <= jk_station(start)
        cite: Vol 2 7.3.20b
        value: section_1_penetration_at(start)
      - cite: Vol 2 7.3.20c
        value: vnav_da_adjustment(section_1_penetration_at(start), rnav_missed_slope(section_1_climb), glidepath.angle)

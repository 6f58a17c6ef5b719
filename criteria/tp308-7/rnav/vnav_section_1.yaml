# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.15 to 7.3.20: missed approach section 1 from a barometric DA, for LNAV/VNAV and for RNP AR (6.4.1b).
study: approach
template: true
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

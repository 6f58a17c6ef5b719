# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.7.2 to 8.7.7: the LPV final to a point in space.
study: approach
for: sloping_final
when: is_copter_rnav and line == "LPV"
cite: Vol 2 8.7.3
extends: lpv_final
instead: true
drops: [clearing_crossing_height]

rules:
  slope_datum:
    replaces: true
    cite: Vol 2 8.7.2e
    says: The surfaces rise from the elevation of the RDP.
    gives: ft
    value: reference_datum_point.elevation

  slope_setback:
    replaces: true
    cite: Vol 2 8.7.2e
    says: They start 954 ft farther out than those of section 7.4.
    value: hlpv_setback

  path_crossing_height:
    replaces: true
    cite: Vol 2 8.7.2a
    says: The glidepath runs through the RDP itself.
    value: 0 ft

  edge_shape:
    replaces: true
    cite: Vol 2 8.7.4a
    says: The edges of X and Y.
    gives: final_shape
    value: '"HLPV"'

  area_end_range:
    replaces: true
    cite: Vol 2 8.7.2
    says: The area ends ATT past the origin.
    value: hlpv_origin - final_fix_tolerance(edge_shape)

  width_range(position):
    replaces: true
    cite: Vol 2 8.7.3a
    says: The widths are moved out with the surfaces.
    value: range_on_final(position) - hlpv_setback

  da_for_elevation(elevation):
    replaces: true
    cite: Vol 2 8.7.6b
    says: The DA for a penetration.
    takes: {elevation: ft}
    value: hlpv_adjusted_da(elevation, glidepath.angle, slope_datum)

checks:
  lpv_surface_is_clear:
    replaces: true
    cite: Vol 2 8.7.3c
    says: The lowest minima need a clear surface.
    should: greatest_penetration <= 0 ft
    else: >-
      {nearest_obstacle} penetrates by {greatest_penetration}, and the DA is raised for it. That is allowed only for an
      existing obstacle, and removing it or raising the glidepath comes first.

  final_length_is_allowed:
    cite: Vol 2 8.7.2a
    says: The PFAF is from 3 to 10 NM before the RDP.
    must: 3 NM <= round_nearest(landing_point_station, 0.01 NM) <= 10 NM
    else: The PFAF is {landing_point_station} from the RDP, and must be from 3 to 10 NM.

  glidepath_ends_at_the_rdp:
    cite: Vol 2 8.7.2a
    says: The RDP is on the final approach course, and the crossing height is zero.
    must: abeam(reference_datum_point.position, final_course_line) <= 25 ft and glidepath.crossing_height == 0 ft
    else: The RDP must be on the final approach course, and the glidepath's crossing height 0 ft.

  angle_is_allowed:
    cite: Vol 2 8.7.3c(2)
    says: The glidepath is no steeper than 9 degrees.
    must: glidepath.angle <= 9 deg
    else: A glidepath of {glidepath.angle} is steeper than 9 deg.

  angle_is_not_too_shallow:
    cite: Vol 2 8.7.7
    says: It should be at least 3 degrees.
    should: glidepath.angle >= 3 deg
    else: A glidepath of {glidepath.angle} is shallower than 3 deg.

  landing_site_is_ahead:
    cite: Vol 2 8.7.2c
    says: The way from the decision point to the landing site is within 30 degrees of the course.
    when: given(heliport)
    let:
      offset: abs(bearing(missed_approach_point, heliport.position) - final_track.end_bearing)
    must: round_nearest(offset, 0.01 deg) <= 30 deg
    else: The landing site is {offset} from the course, and the limit is 30 deg.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.4.2 to 7.4.20: the LPV final.
study: approach
for: sloping_final
when: line == "LPV"
cite: Vol 2 7.4.1
extends: rnav_sloping_final

rules:
  slope_start_range:
    cite: Vol 2 7.4.5
    says: The surfaces start this far before the threshold.
    value: 200 ft

  slope_setback:
    cite: Vol 2 7.4.5
    says: They stay level for this much more.
    value: lpv_final_setback

  path_crossing_height:
    cite: Vol 2 7.4.5
    says: The height of the glidepath over the threshold.
    value: glidepath.crossing_height

  edge_shape:
    cite: Vol 2 7.4.11
    says: X and Y have the edges of LP.
    gives: final_shape
    value: '"LP"'

  area_end_range:
    cite: Vol 2 7.4.2
    says: The area ends where the surfaces start.
    value: slope_start_range

  width_range(position):
    cite: Vol 2 7.4.7
    says: The range by which the widths abeam a position are found.
    value: range_on_final(position)

  intercept_station:
    cite: Vol 2 7.4.2
    says: Where the glidepath reaches the altitude of the PFAF (the GPIP), measured from the PFAF.
    gives: NM
    value: >-
      landing_point_station - straight_glidepath_distance(final_approach_fix.altitude, slope_datum,
      path_crossing_height, glidepath.angle)

  area_inside(final_boundary):
    cite: Vol 2 7.4.2
    says: The ground inside one edge, from the origin to 40 m beyond the PFAF or the GPIP.
    reading: The text names either point, as applicable. The farther is taken.
    gives: area
    let:
      end: landing_point_station - area_end_range
      from_pfaf: final_area_from_pfaf(edge_shape, final_boundary, end)
      from_gpip: >-
        final_area_between(rnav_final_edge(edge_shape, final_boundary),
        intercept_station - final_fix_tolerance(edge_shape), end)
    cases:
      - when: intercept_station >= 0 NM
        value: from_pfaf
      - value: union(from_pfaf, from_gpip) if final_turns_at_pfaf else from_gpip

  primary_area:
    cite: Vol 2 7.4.11
    says: The ground under the W and X surfaces.
    report: true
    value: area_inside("primary")

  evaluation_area:
    cite: Vol 2 7.4.14
    says: The same together with the ground under Y.
    report: true
    value: area_inside("outer")

  sloping_area:
    cite: Vol 2 7.4.2
    says: All of it lies under the sloping surfaces.
    value: evaluation_area

  surface_slope:
    cite: Vol 2 7.4.4
    says: The run of W for each foot of rise.
    report: true
    value: lpv_slope(glidepath.angle)

  surface_on_course(range):
    cite: Vol 2 7.4.8a
    says: The elevation of W.
    takes: {range: ft}
    value: lpv_w_elevation(range, slope_setback, glidepath.angle, slope_datum)

  side_allowance(position):
    cite: Vol 2 7.4.8b
    says: What X, Y and the earth's curve take off an obstacle. The lesser of the two rises is that of its own surface.
    reading: Where a turn at the PFAF widens the area, X keeps its width and the gentler Y covers the rest.
    gives: ft
    let:
      range: width_range(position)
      off_course: abeam(position, final_course_line)
      w_edge: lpv_w_half_width(range)
      rise: max(min(lpv_x_rise(off_course, w_edge), lpv_y_rise(off_course, w_edge, lpv_x_half_width(range))), 0 ft)
    value: -lpv_effective_elevation(0 ft, off_course, rise, slope_datum)

  surface_elevation(position):
    cite: Vol 2 7.4.8
    says: The elevation of the W, X or Y surface over a position.
    draw: surface
    gives: ft
    value: surface_on_course(range_on_final(position)) + side_allowance(position)

  da_for_elevation(elevation):
    cite: Vol 2 7.4.18a
    says: The DA for a penetration.
    takes: {elevation: ft}
    value: >-
      lpv_da_over_slope(elevation, slope_setback, glidepath.angle, path_crossing_height,
      slope_datum)

  clearing_angle:
    cite: Vol 2 7.4.19
    says: The glidepath that would clear the obstacle which stands steepest over the origin. It must be evaluated anew.
    when: is_penetrated and range_on_final(nearest_obstacle) > 201 ft + slope_setback
    report: true
    let:
      origin: slope_start_range + slope_setback
      steepest: >-
        highest(o in listed_obstacles(sloping_area) where range_on_final(o) > origin + 1 ft
        by slope_penetration(o) / (range_on_final(o) - origin))
      suspects: '[nearest_obstacle, penetrating_obstacle] + if_applicable([steepest], [])'
      angles: >-
        [lpv_angle_to_clear(effective_elevation(o), range_on_final(o), slope_setback, slope_datum)
        for o in suspects where range_on_final(o) > origin + 1 ft]
    value: round_up(max(angles), 0.01 deg)

  clearing_crossing_height:
    cite: Vol 2 7.4.20
    says: The crossing height that would clear the greatest penetration, where one can. It must be evaluated anew.
    when: >-
      is_penetrated and so_far(greatest_penetration) <= lpv_relief_from_crossing_height(slope_setback,
      glidepath.angle)
    report: true
    gives: ft
    value: path_crossing_height + lpv_crossing_height_adjustment(greatest_penetration, glidepath.angle)

checks:
  lpv_surface_is_clear:
    cite: Vol 2 7.4.9
    says: The lowest minima need a clear surface. Raising the DA comes late among the remedies.
    should: greatest_penetration <= 0 ft
    else: >-
      {nearest_obstacle} penetrates by {greatest_penetration}, and the DA is raised for it. That is allowed only for an
      existing obstacle, and removing it, displacing the threshold or raising the glidepath comes first.

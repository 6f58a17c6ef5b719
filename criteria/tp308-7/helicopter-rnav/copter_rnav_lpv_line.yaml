# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.7.1, 8.7.6, 8.7.9 and 8.7.10: the LPV line to a point in space, with missed approach section 1.
study: approach
for: line_of_minima
when: is_copter_rnav and line == "LPV"
cite: Vol 2 8.7.9
extends: lpv_line
instead: true
drops: [touchdown_zone_floor, lpv_is_offset, offset_course_crosses_after_the_da]

rules:
  line_is_aligned:
    replaces: true
    cite: Vol 2 8.7.1
    says: The line follows the track of LNAV.
    value: is_lined_up(category)

  altitude_for_rnav_final:
    replaces: true
    cite: Vol 2 8.7.6
    says: The DA that the W, X and Y surfaces require, and that is 250 ft above all that stands round the MAP.
    gives: ft
    value: max(sloping_final_of(line).altitude_for_slope, altitude_for_vfr_segment(line))

  controlling_obstacle:
    replaces: true
    cite: Vol 2 8.7.6
    says: The obstacle that asks the most of the two.
    when: may_be_published
    report: true
    cases:
      - when: so_far(altitude_for_vfr_segment(line)) > so_far(sloping_final_of(line).altitude_for_slope)
        value: first(s in vfr_segments where s.line == line).controlling_obstacle
      - value: sloping_final_of(line).controlling_obstacle

  least_rnav_altitude:
    replaces: true
    cite: Vol 2 8.7.1
    says: The DA is reached at the MAP of LNAV, so it is no lower than the glidepath there.
    gives: ft
    value: >-
      lpv_da_at_range(range_on_final(missed_approach_point), reference_datum_point.elevation, 0 ft, glidepath.angle)

  altitude_for_least_height:
    replaces: true
    cite: Vol 2 8.7.6
    says: It is also at least 250 ft above the surface.
    gives: ft
    value: max(least_rnav_altitude, helicopter_datum + 250 ft + decision_adjustment)

  decision_range(da):
    replaces: true
    cite: Vol 2 8.7.9a
    says: How far before the RDP the decision point (line CD) is.
    takes: {da: ft}
    value: lpv_distance_to_da(da, reference_datum_point.elevation, 0 ft, glidepath.angle)

  section_1_climb:
    cite: Vol 2 8.7.9a
    says: The climb in section 1b. A steeper one that the study states counts if it lasts to the end.
    gives: ft/NM
    cases:
      - when: given(missed_approach_climb) and missed_approach_climb.up_to >= copter_least_turn_altitude
        value: max(missed_approach_climb.gradient, copter_standard_climb)
      - value: copter_standard_climb

  length_of_1a(start):
    cite: Vol 2 8.7.9a(1)
    says: The length of the level section 1a.
    takes: {start: ft}
    value: hlpv_1a_length(glidepath.angle, copter_true_airspeed(max(copter_final_speed, copter_missed_speed), start))

  length_of_1b(start):
    cite: Vol 2 8.7.9a(2)
    says: That of the rising section 1b.
    takes: {start: ft}
    value: hlpv_1b_length(start, copter_least_turn_altitude, section_1_climb)

  width_past_da(start, run):
    cite: Vol 2 8.7.9a(2)(a)
    says: The half-width at a distance past the decision point.
    takes: {start: ft, run: ft}
    let:
      in_1a: min(run, length_of_1a(start))
    value: >-
      hlpv_1b_half_width(run - in_1a, hlpv_1a_half_width(in_1a, start, reference_datum_point.elevation,
      glidepath.angle))

  section_1_inside(start, final_boundary):
    replaces: true
    cite: Vol 2 8.7.9a
    says: The ground under sections 1a and 1b. They have no secondary area.
    takes: {start: ft}
    gives: area
    let:
      cd: landing_point_station - decision_range(start)
      length: length_of_1a(start) + length_of_1b(start)
      to_full_width: (copter_missed_full_width - width_past_da(start, 0 ft)) / tan(15 deg)
      bends: '[0 ft] + ([to_full_width] if 0 ft < to_full_width < length else []) + [length]'
    value: corridor(stretch(final_course_line, cd, cd + length), bends, [width_past_da(start, d) for d in bends])

  section_1_surface(start, position):
    replaces: true
    cite: Vol 2 8.7.9a(2)(b)
    says: Their surface, without the adjustments of the lost formula 7-12. It is the highest that the surface can be.
    reading: 8.7.9a(1)(b) lets W stand for the level surface where that is higher. This relief is not taken.
    takes: {start: ft}
    gives: ft
    value: >-
      hlpv_1b_surface(start - hlpv_basic_1a_clearance,
      decision_range(start) - range_on_final(position) - length_of_1a(start), section_1_climb)

  section_1_raw_obstacle(start):
    replaces: true
    cite: Vol 2 8.7.10a
    says: The obstacle that, on raw data, rises farthest through that surface or comes nearest to it.
    takes: {start: ft}
    value: >-
      if_applicable(highest(o in obstacles(section_1_inside(start, "outer")) where counts(o)
      by assumed_top(o) - section_1_surface(start, o)),
      missing("section 1 holds neither terrain nor a listed obstacle"))

  raise_for(start):
    replaces: true
    cite: Vol 2 8.7.10a
    says: The level surface rises with the DA, foot for foot.
    takes: {start: ft}
    gives: ft
    value: section_1_penetration_at(start)

  section_1_at(start):
    replaces: true
    cite: Vol 2 8.7.10c
    says: Where section 1 starts and ends, and its width and heights at the end.
    reading: Formula 7-18 is lost. The helicopter climbs from the DA, and the surface is that of formula 7-17.
    takes: {start: ft}
    gives: missed_section_1
    let:
      cd: landing_point_station - decision_range(start)
      jk: cd + length_of_1a(start)
      width: width_past_da(start, length_of_1a(start) + length_of_1b(start))
    value: >-
      missed_section_1(start_station = cd, climb_station = jk, end_station = jk + length_of_1b(start),
      half_width = min(width, copter_half_width(false)), outer_half_width = width,
      surface = hlpv_1b_surface(start - hlpv_basic_1a_clearance, length_of_1b(start), section_1_climb),
      aircraft_altitude = copter_altitude_at_ab(start, length_of_1b(start), section_1_climb))

  without_formula_7_12(height):
    cite: Vol 2 8.7.9a
    says: A result that the lost adjustments for angle, elevation and airspeed could raise.
    takes: {height: ft}
    value: partly_assessed(height, "formula 7-12, which adds to the 115 ft of clearance in section 1a, is lost")

  minimum_altitude:
    replaces: true
    cite: Vol 2 8.7.6
    says: A bound on the lowest DA that may be published.
    report: true
    minimum: true
    gives: ft
    value: without_formula_7_12(required_rnav_altitude)

  section_1_penetration:
    replaces: true
    cite: Vol 2 8.7.10a
    says: A bound on the penetration of section 1.
    report: true
    gives: ft
    value: without_formula_7_12(section_1_penetration_at(worst_start))

  airspeed_for_descent:
    cite: Vol 2 8.7.7
    says: The airspeed at which the descent is 800 ft a minute.
    report: true
    value: hlpv_airspeed_for_descent(glidepath.angle, assessed_altitude, 800)

checks:
  decision_point_is_at_the_map:
    cite: Vol 2 8.7.1
    says: The glidepath reaches the DA at the MAP of LNAV.
    reading: The two are taken to be the same within the 40 m of the fix's tolerance.
    let:
      gap: decision_range(assessed_altitude) - range_on_final(missed_approach_point)
    must: abs(gap) <= final_fix_tolerance("HLPV")
    else: The glidepath reaches {assessed_altitude} {gap} before the MAP. Move the MAP or the RDP.

  descent_rate_is_gentle:
    cite: Vol 2 8.7.7
    says: The descent should be no faster than 800 ft a minute.
    let:
      speed: min([copter_final_speed] + [l.speed for l in [final_approach_fix, first(final_legs)] where given(l.speed)])
    should: speed <= airspeed_for_descent
    else: The final needs a speed limit of {airspeed_for_descent}.

  steep_climb_is_approved:
    cite: Vol 2 8.7.10b
    says: A missed approach climb above 600 ft/NM is not standard.
    when: given(missed_approach_climb) and missed_approach_climb.gradient > 600 ft/NM
    approval: missed_approach_climb.approval
    else: A climb of {missed_approach_climb.gradient} makes the procedure non-standard.

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 168 to 171: the missed approach of a PAR. Its section 2 is Volume 1's missed approach, begun 1 NM after the
# MAP. What Volume 1's rules call section 1 is here section 2A. A station is a distance out from the GPI.
study: approach
for: missed_approach_segment
when: is_helicopter_par and line == "PAR"
cite: Vol 5 168
extends: missed_approach_altitude
drops: [end_of_final, returns_over_final, zone_3_area, zones_2_and_3, turning_zones]

rules:
  surface_slope: {replaces: true, cite: Vol 5 168, says: "The surface rises 20:1.", value: 1 / 20}
  secondary_slope: {replaces: true, cite: Vol 5 119, says: "A secondary surface rises 4:1.", value: 1 / 4}
  level_side_slope: {replaces: true, cite: Vol 1 274b, says: "The level surface keeps its 12:1.", value: 1 / 12}
  splay_length: {replaces: true, cite: Vol 5 169a(3), says: Section 2 ends 7.5 NM from the MAP., value: 6.5 NM}
  boundary_radius: {replaces: true, cite: Vol 5 170a, says: The radius of the outer boundary of a turn., value: 1.3 NM}
  standard_gradient: {replaces: true, cite: Vol 1 279, says: The climb of a helicopter., value: 400 ft/NM}
  steepest_unapproved_gradient: {replaces: true, cite: Vol 1 279, says: More needs approval., value: 600 ft/NM}

  flight_path_radius:
    replaces: true
    cite: Vol 5 170
    says: The radius of the flight path in a turn.
    gives: NM
    value: 4000 ft
    examples: [{printed: true, expect: 0.66 NM}]

  lowest_turn_altitude:
    replaces: true
    cite: Vol 5 170
    says: No turn starts less than 400 ft above the landing area.
    value: landing_elevation + 400 ft

  # Section 1

  map_station:
    cite: Vol 5 169
    says: The station of the MAP.
    gives: ft
    value: decision_distance(so_far(start_altitude))

  gpi_station: {cite: Vol 5 166, says: The station of the GPI., gives: ft, value: 0 ft}
  ground_at_gpi: {cite: Vol 5 168, says: Its elevation., value: gpi_elevation}
  map_half_width: {cite: Vol 5 169a(1), says: Half the final's width at the MAP., value: par_half_width(map_station)}
  map_outer_half_width: {cite: Vol 5 169b, says: The same with its sides., value: par_outer_half_width(map_station)}
  start_station: {cite: Vol 5 169a(3), says: Section 2 begins 1 NM on., gives: ft, value: map_station - 1 NM}

  section_1b_station:
    cite: Vol 5 169a(2)
    says: Section 1B begins at the GPI.
    reading: The text has no MAP more than 1 NM from the GPI. Section 1A then runs up to section 2.
    gives: ft
    value: max(gpi_station, start_station + 10 ft)

  start_point:
    cite: Vol 5 169a(3)
    says: The middle of the start of section 2.
    value: position_on(precision_course, start_station)

  start_bearing:
    cite: Vol 5 169
    says: The final approach course there.
    value: bearing_on(precision_course, start_station) + 180 deg

  start_secondary_width:
    cite: Vol 5 169b
    says: The secondary area keeps its width at the MAP up to the GPI, and then grows to that of an airway.
    gives: NM
    value: >-
      interpolate(start_station, [start_station - splay_length, section_1b_station],
      [full_secondary_width, map_outer_half_width - map_half_width])

  start_half_width:
    cite: Vol 5 169a(2)
    says: The primary area is 4,000 ft wide at the end of section 1B.
    gives: NM
    value: max(2000 ft, map_half_width) + start_secondary_width

  par_section_1(secondary_part, first_station):
    cite: Vol 5 169a(1)
    says: Sections 1A and 1B, from a station onwards. Section 1A is as wide as the final is at the MAP.
    takes: {secondary_part: number, first_station: ft}
    let:
      narrow: map_half_width + secondary_part * (map_outer_half_width - map_half_width)
      wide: start_half_width - (1 - secondary_part) * start_secondary_width
    cases:
      - when: first_station > section_1b_station
        value: corridor(precision_course, [start_station, section_1b_station, first_station], [wide, narrow, narrow])
      - value: corridor(precision_course, [start_station, section_1b_station], [wide, narrow])

  evaluation_area:
    replaces: true
    cite: Vol 5 169
    says: All the sections, with their secondary areas.
    value: union(par_section_1(1, map_station), if_applicable(section_1_area, nowhere()), onward_area(1))

  primary_area:
    replaces: true
    cite: Vol 5 169a
    says: Their primary area. By 171a, all of section 2A is primary.
    value: union(par_section_1(0, map_station), if_applicable(section_1_area, nowhere()), onward_area(0))

  # The surface

  origin_station:
    cite: Vol 5 168
    says: The surface starts at the GPI or, by the designer's choice, under the MAP.
    gives: ft
    value: map_station if missed_surface_from_map else section_1b_station

  origin_elevation:
    cite: Vol 5 168
    says: Its elevation there.
    report: true
    gives: ft
    let:
      decision: start_altitude - da_adjustments
    cases:
      - when: missed_surface_from_map
        value: decision - par_loss_below_dh(glidepath.angle)
      - says: At the least DH it is that of the GPI, and it rises foot for foot with the DH.
        value: ground_at_gpi + decision - landing_elevation - least_helicopter_dh(glidepath.angle)

  origin_line(half_width):
    cite: Vol 5 168
    says: The line across the course on which it starts.
    takes: {half_width: NM}
    value: across(precision_course, origin_station, half_width)

  start_height:
    cite: Vol 5 168
    says: The elevation of the surface at the start of section 2.
    report: true
    gives: ft
    value: origin_elevation + (origin_station - start_station) * surface_slope

  clearance_after_2a: {cite: Vol 5 171b, says: The height of a turn above the end of section 2A., value: 250 ft}

  start_clearance:
    cite: Vol 5 171b
    says: How far the helicopter is above the surface where it may turn.
    gives: ft
    value: clearance_after_2a if has_section_1 else start_altitude + 1 NM * surface_slope - start_height

  # The turn

  climb_length(altitude):
    replaces: true
    cite: Vol 5 171a
    says: The length of section 2A.
    reading: >-
      Figure 1-115 is lost. The climb from the DA is taken at 20:1, and its first mile lies in section 1. Section 2A
      also goes on until its surface is 250 ft under the turn altitude (171b), so that 2B does not start above it.
    let:
      climbing: (altitude - so_far(start_altitude)) / surface_slope - 1 NM
      rising: (altitude - clearance_after_2a - so_far(start_height)) / surface_slope
    value: max(climbing, rising) if climbing > 0 ft else 0 ft

  early_edge(side):
    cite: Vol 5 170a
    says: The inner boundary of a turn begins where section 1B does.
    reading: After section 2A it begins there too, or at point C, 5,300 ft before the end of 2A, if that is earlier.
    takes: {side: number}
    let:
      point_c: start_station - straight_climb.length + 5300 ft
      station: max(section_1b_station, point_c) if has_section_1 else section_1b_station
    value: position_on(precision_course, station, -side * map_outer_half_width)

  turn_height:
    replaces: true
    cite: Vol 5 171b
    says: The elevation from which the surface of a turn rises.
    value: turn_altitude - start_clearance if has_section_1 else origin_elevation

  turn_origin:
    replaces: true
    cite: Vol 5 171b
    says: It rises from the edge of section 2A or, without one, from the line on which the surface starts.
    cases:
      - when: has_section_1
        value: union(section_1_area, hull(start_line.end if turn_side > 0 else start_line.start, point_b))
      - value: union(origin_line(map_outer_half_width))

  zone_before_origin:
    cite: Vol 5 169a(1)
    says: Before the origin the surfaces of the final apply, but section 1A is wider than they are.
    reading: The text gives no surface over the rest of section 1A. It is taken to be level, as high as the origin.
    when: origin_station < map_station
    let:
      ends: '[origin_station, map_station]'
      width: map_outer_half_width
      final_edges: '[-par_outer_half_width(s) for s in ends]'
      strips: >-
        union(corridor(precision_course, ends, [width, width], final_edges),
        corridor(precision_course, ends, final_edges, [width, width]))
    value: >-
      climb_zone(name = "section 1A", extent = strips, primary = primary_area, origin = origin_line(width),
      origin_height = origin_elevation, side_slope = secondary_slope, climbs = false)

  zones:
    replaces: true
    cite: Vol 5 168
    says: Section 1, and what follows it.
    let:
      wide_origin: origin_line(full_half_width)
      section_1: >-
        if_applicable([zone_before_origin], [])
        + [zone_over("section 1", par_section_1(1, origin_station), wide_origin, origin_elevation)]
      beyond: without(evaluation_area, par_section_1(1, map_station))
    cases:
      - when: not is_turning
        cite: Vol 5 169
        value: 'section_1 + [zone_over("section 2", beyond, wide_origin, origin_elevation)]'
      - when: has_section_1
        cite: Vol 5 171
        value: >-
          section_1 + [zone_over("section 2A", section_1_area, wide_origin, origin_elevation),
          climb_zone(name = "section 2B", extent = without(beyond, section_1_area), primary = primary_area,
          origin = turn_origin, origin_height = turn_height, side_slope = secondary_slope,
          turn_altitude = turn_altitude)]
      - cite: Vol 5 170
        value: 'section_1 + [zone_over("section 2", beyond, turn_origin, turn_height)]'

  required_turn_altitude:
    replaces: true
    cite: Vol 5 171b
    says: The turn altitude that clears section 2B, to the next 20 ft.
    value: >-
      round_up(max(p.zone.turn_altitude + penetration_of(p.zone, p.intruder) for p in penetrations
      where given(p.zone.turn_altitude)), 20 ft)

  next_start_altitude:
    replaces: true
    cite: Vol 5 168
    says: The next DA to try. Section 2B does not rise with the DA until the DA leaves no section 2A.
    value: >-
      min(required_start_altitude, turn_altitude - 1 NM * surface_slope) if has_section_1 else required_start_altitude

  sharing_the_hold: {replaces: true, cite: Vol 1 274c, value: precision_missed_approaches}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, section 2 of 1203b and c: the turn on to the departure course.
study: departure
for: route
module: departure_section_2
template: true

rules:
  altitude_after(run):
    cite: Vol 1 1203b(1)(b)
    says: The altitude that picks the radii of a turn at a distance from the DER.
    reading: >-
      The text does not say how high an aircraft is at a fix, and a higher one turns wider. It is taken to climb at the
      500 ft/NM of Volume 2, 4.2.1, or at a steeper published gradient, up to the en route altitude.
    takes: {run: NM}
    let:
      climb: max(gradient otherwise standard_departure_gradient, 500 ft/NM)
    value: min(der_elevation + run * climb, en_route_altitude)

  turn_altitude:
    cite: Vol 1 1203b(1)(b)
    says: The altitude of the first turn.
    report: true
    when: construction != "straight"
    gives: ft
    let:
      before_turn: climb_legs + if_applicable([straight_leg], [])
      stated: '[l.altitude for l in before_turn where given(l.altitude)] + [airport.elevation + earliest_turn_height]'
    value: max(stated) if turns_at_altitude else max(stated + [altitude_after(fix_run)])

  track_radius(altitude):
    cite: Vol 1 1203b(1)(b)
    says: The radius of the flight track for the fastest category.
    takes: {altitude: ft}
    value: flight_track_radius(altitude, has_only_slow_aircraft)

  boundary_radius(altitude):
    cite: Vol 1 1203b(1)(b)
    says: The radius of the outer boundary. The note to Table 12-1 takes off half a mile at 250 kt.
    reading: The reduction is not given to categories A and B, which are slower than 250 kt without any limit.
    takes: {altitude: ft}
    let:
      is_limited: not has_only_slow_aircraft and (speed_limit <= 250 kt otherwise false)
    value: outer_boundary_radius(altitude, has_only_slow_aircraft) - (0.5 NM if is_limited else 0 NM)

  turn_start:
    cite: Vol 1 1203b(1)(b)
    says: The last mile of the track before the turn.
    value: stretch(initial_track, section_1_length - 1 NM, section_1_length)

  bearing_after_turn:
    cite: Vol 1 1203b(1)(b)
    says: The heading, or else the course, on to which the aircraft turns.
    let:
      line: course_leg.course_line
    cases:
      - when: applies(heading_leg)
        value: heading_leg.coded_bearing
      - when: course_leg.path == "DF"
        value: bearing(turn_start.end, course_leg.fix.position)
      - value: bearing_on(line, along(turn_start.end, line))

  turn_side:
    cite: Vol 1 1203b(1)(b)
    says: The direction of the turn, which is the shorter way unless the leg states it.
    gives: left_or_right
    value: turning_leg.turn otherwise ("right" if bearing_after_turn - turn_start.end_bearing >= 0 deg else "left")

  inwards:
    cite: Vol 1 1203b(1)(b)
    says: 1 for a right turn, and -1 for a left.
    value: 1 if turn_side == "right" else -1

  nominal_turn:
    cite: Vol 1 1203b(1)(b)
    says: The flight track through the turn.
    gives: track
    let:
      radius: track_radius(turn_altitude)
      angle: max(mod(inwards * (bearing_after_turn - turn_start.end_bearing), 360 deg), 0.1 deg)
    cases:
      - when: course_leg.path == "DF" and not applies(heading_leg)
        value: turn_to_point(turn_start.end, turn_start.end_bearing, radius, turn_side, course_leg.fix.position)
      - value: turn_by(turn_start.end, turn_start.end_bearing, radius, turn_side, angle)

  joining_station:
    cite: Vol 1 1203b
    says: How far along the departure course the aircraft joins it.
    gives: NM
    let:
      line: line_of(course_leg)
      crossing: course_crossing(nominal_turn.end, nominal_turn.end_bearing, line.end, line.end_bearing)
      ahead: track_from(nominal_turn.end, nominal_turn.end_bearing, 1 NM)
    cases:
      - when: applies(heading_leg) and along(crossing, ahead) > 0 NM
        value: along(crossing, line)
      - value: along(nominal_turn.end, line)

  unguided_run:
    cite: Vol 1 1203b
    says: The distance from the end of the turn to the departure course.
    gives: NM
    value: distance(nominal_turn.end, position_on(line_of(course_leg), joining_station))

  run_to_course:
    cite: Vol 1 1206
    says: The distance flown from the DER to there.
    reading: The slowest climb may turn more tightly than the track that is drawn. Its shorter arc is counted.
    gives: NM
    let:
      lowest_turn: min(der_elevation + section_1_length * standard_departure_gradient, turn_altitude)
      share: 1 if turns_at_altitude else track_radius(lowest_turn) / track_radius(turn_altitude)
    value: section_1_length + share * nominal_turn.length + unguided_run

  departure_course:
    cite: Vol 1 1206
    says: The course from there to its fix, or to where the surface reaches the en route altitude.
    gives: track
    let:
      line: line_of(course_leg)
      remaining: max(run_to_en_route(der_elevation) - run_to_course, 0.1 NM)
    cases:
      - when: joining_station >= line.length
        value: not_assessed("the turn is not complete before the end of the {course_leg.path} leg that follows it")
      - value: stretch(line, joining_station, min(line.length, joining_station + remaining))

  outer_arc:
    cite: Vol 1 1203b(1)(b)
    says: The outer boundary through the turn, until it runs with the heading and with the departure course.
    gives: track
    let:
      start: bearing_on(initial_track, latest_turn)
      turned: nominal_turn.length / track_radius(turn_altitude) * 1 rad
      further: max(inwards * (departure_course.start_bearing - nominal_turn.end_bearing), 0 deg)
      angle: min(turned + further, 359 deg)
    value: turn_by(straight_edge(latest_turn, -inwards), start, boundary_radius(turn_altitude), turn_side, angle)

  final_half_width:
    cite: Vol 1 1203b(1)(b)
    says: How far both boundaries are from the course at its end. The outer one splays until it has the en route width.
    reading: A boundary that leaves the turn outside the en route width keeps its distance from the course.
    gives: NM
    let:
      offset: abeam(outer_arc.end, departure_course)
      run: max(departure_course.length - along(outer_arc.end, departure_course), 0 NM)
      full: en_route_half_width(course_leg.guiding_navaid.type)
    value: max(offset, min(offset + run * tan(departure_splay), full))

  outer_splay:
    cite: Vol 1 1203b(1)(b)
    says: The point at which the outer boundary stops splaying.
    let:
      gained: final_half_width - abeam(outer_arc.end, departure_course)
      station: along(outer_arc.end, departure_course) + gained / tan(departure_splay)
    value: position_on(departure_course, min(station, departure_course.length), -inwards * final_half_width)

  inner_start:
    cite: Vol 1 1203b(1)(b)
    says: Where the inner boundary begins. In a turning departure that is point D, on the runway's edge.
    cases:
      - when: turn_trigger == "at once"
        value: position_on(take_off_run, earliest_turn_station, inwards * runway_half_width)
      - cite: Vol 1 1203c(1)(b)
        value: straight_edge(earliest_turn, inwards)

  turning_area:
    cite: Vol 1 1203b(1)(b)
    says: The ground between the two boundaries, together with the area of the navaid.
    reading: >-
      Figures 12-116K to M are lost. The area is what a string pulled round the boundaries encloses, which fills any
      hollow between the arc and the splay. It also holds a 15 degree splay about an intercept heading.
    let:
      ends: '[position_on(departure_course, departure_course.length, s * final_half_width) for s in [-1, 1]]'
      spread: boundary_radius(turn_altitude) - track_radius(turn_altitude) + unguided_run * tan(departure_splay)
      intercept: circle(departure_course.start, spread) if applies(heading_leg) else nowhere()
      within: >-
        hull(outer_arc, outer_splay, first(ends), last(ends), inner_start, across_straight_area(latest_turn),
        nominal_turn, intercept)
      behind: side_of(within, turn_start.end, turn_start.end_bearing + 90 deg, "right")
      unused: side_of(behind, turn_start.end, turn_start.end_bearing, "left" if turn_side == "right" else "right")
      stays_on_its_side: >-
        outer_arc.length <= boundary_radius(turn_altitude) * number(180 deg, rad)
        and all(inwards * right_of(p, turn_start) > 0 NM for p in ends + [departure_course.start])
      between: without(within, unused) if stays_on_its_side else within
    value: union(between, guided_area(departure_course, course_leg), straight_area(latest_turn))

  dividing_lines:
    cite: Vol 1 1203b(2)(b)
    says: Where section 2's surface starts, and how high.
    let:
      at_end: der_elevation + section_1_length / departure_slope
      at_earliest: der_elevation + earliest_turn / departure_slope
    cases:
      - when: turn_trigger == "at once"
        reading: AB is taken as the end of section 1, BC as its side, and CD as the edge of the runway.
        value: '[surface_origin(edge = union(section_1_area, runway_from(earliest_turn_station)), elevation = at_end)]'
      - when: turn_trigger == "altitude"
        cite: Vol 1 1203c(2)(b)
        reading: AB is taken as the end of section 1, and BC as its side, at the same height.
        value: '[surface_origin(edge = section_1_area, elevation = at_end)]'
      - cite: Vol 1 1203c(2)(b)
        reading: >-
          The text gives the height of AB, the end of section 1, but not of BC. An aircraft that turns early is lower,
          so the surface also rises from the earliest turning point, at the height that section 1 has there.
        value: >-
          [surface_origin(edge = across_straight_area(section_1_length), elevation = at_end),
          surface_origin(edge = across_straight_area(earliest_turn), elevation = at_earliest)]

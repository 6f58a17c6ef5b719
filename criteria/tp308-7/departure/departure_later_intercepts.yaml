# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203c(1)(b): a turn at a later fix, on to a heading that intercepts the next course.
study: departure
for: route
module: departure_later_intercepts
template: true

rules:
  follows_heading(leg):
    cite: Vol 1 1203
    says: Whether a later leg is intercepted from a heading.
    value: before(flown_legs, leg).path in ["VI", "CI"]

  guided_leg_before(leg):
    cite: Vol 1 1203
    says: The last guided leg before a later one.
    let:
      previous: before(flown_legs, leg)
    value: before(flown_legs, previous) if follows_heading(leg) else previous

  side_to_heading(leg):
    cite: Vol 1 1203b(1)(b)
    says: The direction of the turn on to the heading before a leg, which is the shorter way unless it is stated.
    gives: left_or_right
    let:
      heading: before(flown_legs, leg)
      shorter: heading.coded_bearing - line_of(guided_leg_before(leg)).end_bearing
    value: heading.turn otherwise ("right" if shorter >= 0 deg else "left")

  angle_to_heading(leg):
    cite: Vol 1 1203b(1)(b)
    says: The size of that turn.
    gives: deg
    let:
      change: before(flown_legs, leg).coded_bearing - line_of(guided_leg_before(leg)).end_bearing
    value: max(mod(change if side_to_heading(leg) == "right" else -change, 360 deg), 0.1 deg)

  turn_to_heading(leg):
    cite: Vol 1 1203b(1)(b)
    says: The flight track through it.
    reading: The radii of a later intercept are those of the en route altitude, which are the greatest.
    gives: track
    let:
      inbound: line_of(guided_leg_before(leg))
    value: >-
      turn_by(inbound.end, inbound.end_bearing, track_radius(en_route_altitude), side_to_heading(leg),
      angle_to_heading(leg))

  station_met_from(leg, position):
    cite: Vol 1 1203b
    says: Where the heading from a place meets a leg's course. From beyond the course, that is abeam the place.
    gives: NM
    let:
      line: leg.course_line
      heading: before(flown_legs, leg).coded_bearing
      crossing: course_crossing(position, heading, line.end, line.end_bearing)
    value: along(crossing if along(crossing, track_from(position, heading, 1 NM)) > 0 NM else position, line)

  intercept_station(leg):
    cite: Vol 1 1203b
    says: Where the flight track joins that course.
    gives: NM
    value: station_met_from(leg, turn_to_heading(leg).end)

  is_intercepted(leg):
    cite: Vol 1 1203b
    says: Whether the heading closes on the course, and meets it before its end.
    reading: The text sets no angle. An intercept is drawn from 15 degrees, the splay of a heading, up to 120 degrees.
    let:
      line: leg.course_line
      start: line_of(guided_leg_before(leg)).end
      rolled_out: turn_to_heading(leg).end
      angle: before(flown_legs, leg).coded_bearing - bearing_on(line, along(rolled_out, line))
      closes: any((right_of(p, line) > 0 NM) != (angle > 0 deg) for p in [start, rolled_out])
    value: departure_splay <= abs(angle) <= 120 deg and closes and intercept_station(leg) < line.length

  intercept_area(leg):
    cite: Vol 1 1203c(1)(b)
    says: The ground from the earliest turn to the course.
    reading: >-
      The text draws only a route's first turn on to a heading. A later one has the same boundaries. The area is what a
      string encloses round them, the splay about the heading, the places where they meet the course, and the course's
      width 10 NM farther on.
    gives: area
    let:
      inbound_leg: guided_leg_before(leg)
      inbound: line_of(inbound_leg)
      line: leg.course_line
      side: side_to_heading(leg)
      sign: 1 if side == "right" else -1
      width: half_width_in_turn(inbound_leg)
      error: fix_error(inbound_leg, inbound)
      late: inbound.length + error + 1 NM
      radius: boundary_radius(en_route_altitude)
      onwards: max(sign * (whole_track(leg).start_bearing - turn_to_heading(leg).end_bearing), 0 deg)
      corner: position_on(inbound, late, -sign * width)
      to_heading: turn_by(corner, bearing_on(inbound, late), radius, side, angle_to_heading(leg))
      arc: turn_by(corner, bearing_on(inbound, late), radius, side, min(angle_to_heading(leg) + onwards + 60 deg, 359 deg))
      early: '[position_on(inbound, inbound.length - error - 1 NM, s * width) for s in [-sign, sign]]'
      unguided: distance(turn_to_heading(leg).end, whole_track(leg).start)
      spread: max(width, radius - track_radius(en_route_altitude)) + unguided * tan(departure_splay)
      met: '[min(station_met_from(leg, p), line.length) for p in [last(early), to_heading.end]]'
      edges: >-
        [position_on(line, s, k * half_width_at(leg, position_on(line, s)))
        for s in met + [intercept_station(leg) + 10 NM] for k in [-1, 1]]
    value: hull(arc, hull(early + edges), circle(whole_track(leg).start, spread))

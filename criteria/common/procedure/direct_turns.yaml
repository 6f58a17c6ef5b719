# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Turns that may start anywhere in an area, and that the wind widens. The words are those of fly_by_turns.yaml.
study: [approach, airway, departure]

records:
  windy_turn:
    says: A turn in a wind that may blow from any direction. Rules make these.
    fields:
      radius: {type: NM, required: true, says: The radius in still air.}
      growth: {type: NM, required: true, says: How far the wind carries the aircraft in a full circle.}
      reaction: {type: NM, required: true, says: The distance flown before the turn takes effect.}

rules:
  wind_spiral(windy_turn, line, station, right, direction):
    cite: areas
    says: A full circle of the wind spiral that starts beside a course.
    takes: {line: track, station: NM, right: NM, direction: left_or_right}
    gives: spiral
    value: >-
      spiral_from(position_on(line, station, right), parallel_bearing(line, station, right), windy_turn.radius,
      direction, windy_turn.growth)

  until_heading_for(spiral, position):
    cite: areas
    says: A spiral until a position is straight ahead, or the whole of one that encloses it.
    gives: spiral
    let:
      part: spiral_to_point(spiral, position)
    value: part if assessed(part) else spiral

  line_across(line, station, width):
    cite: areas
    says: The line that crosses a course squarely, from its left to its right.
    takes: {line: track, station: NM, width: NM}
    gives: track
    value: track_between(position_on(line, station, -width), position_on(line, station, width))

  splayed_area(line, length, width, left_splay, right_splay):
    cite: areas
    says: The ground that widens from the start of a track, at an angle on each side, until it has its width.
    takes: {line: track, length: NM, width: NM, left_splay: deg, right_splay: deg}
    gives: area
    let:
      bends: distinct([width / tan(splay) for splay in [left_splay, right_splay]])
      stations: '[0 NM] + sorted(s in bends where s < length by s) + [length]'
    value: >-
      corridor(line, stations, [min(s * tan(left_splay), width) for s in stations],
      [min(s * tan(right_splay), width) for s in stations])

  half_angle_area(corner, inbound, change, early, inbound_width, width, length):
    cite: areas
    says: >-
      The inside of a turn that may start `early` before its fix. From the inbound boundary there, a line at half the
      turn runs to the outbound boundary, for at most `length`. A start inside that boundary is joined to it squarely.
    takes: {corner: position, inbound: degT, change: deg, early: NM, inbound_width: NM, width: NM, length: NM}
    gives: area
    let:
      entry: course_through(corner, inbound)
      exit: course_through(corner, inbound + change)
      start: position_on(entry, -early, towards_turn(change, inbound_width))
      outside: max(towards_turn(change, right_of(start, exit)) - width, 0 NM)
      station: min(along(start, exit) + outside / tan(abs(change) / 2), length)
    value: >-
      hull(position_on(entry, -early), start, position_on(exit, station, towards_turn(change, width)),
      position_on(exit, max(station, 0 NM)), corner)

  converging_area(spirals, corner, outbound, change, convergence, width):
    cite: areas
    says: >-
      The outside of a fly-over turn. It lies between the outbound course and the spirals, their common tangent, and a
      tangent that converges on the outbound boundary. Each spiral ends where it has that direction.
    takes: {spirals: list of spiral, corner: position, outbound: degT, change: deg, convergence: deg, width: NM}
    gives: area
    let:
      exit: course_through(corner, outbound)
      joins: >-
        [moved(s.end, s.end_bearing, max(-towards_turn(change, right_of(s.end, exit)) - width, 0 NM) / sin(convergence))
        for s in spirals]
      rejoined: position_on(exit, max(along(p, exit) for p in joins))
    value: side_of(hull(corner, union(spirals), union(joins), rejoined), corner, outbound, direction_of_turn(-change))

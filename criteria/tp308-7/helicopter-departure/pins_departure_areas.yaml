# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6.5 to 8.6.7: the flat area about the IDF, and the area of the climb. Segment 1 starts at the IDF.
study: departure
for: helicopter_departure

rules:
  first_turn:
    cite: Vol 2 8.6.5
    says: The waypoint that ends segment 1.
    value: first(waypoints) otherwise missing("{name} has no waypoint after its IDF")

  segment_1:
    cite: Vol 2 8.6.5
    says: The initial departure course.
    value: first_turn.track

  idf_radius:
    cite: Vol 2 8.6.5
    says: The along-track tolerance and the flight technical error, which is also the distance to line JK.
    value: (0.3 NM if restricted else 1 NM) + 0.5 NM

  full_width(with_secondary):
    cite: Vol 2 8.6.6
    says: Steps 4 and 5. Half the width of a 1-2-2-1 area.
    takes: {with_secondary: boolean}
    value: 3 NM if with_secondary else 2 NM

  restricted_width(with_secondary):
    cite: Vol 2 8.6.7
    says: Step 4. Half the width of a restricted segment 1.
    takes: {with_secondary: boolean}
    value: 0.9 NM if with_secondary else 0.6 NM

  turn_sign:
    cite: Vol 2 8.6.6
    says: 1 if the turn side is the right, and -1 if it is the left.
    value: sign_of(direction_of_turn(first_turn.change))

  idf_splay(sign):
    cite: Vol 2 8.6.6
    says: Steps 6 and 7. The tangent from the IDF circle to the secondary boundary, on the right (1) or left (-1).
    takes: {sign: number}
    gives: track
    let:
      width: restricted_width(true) if restricted else full_width(true)
      end: position_on(segment_1, (width - idf_radius) / tan(15 deg), sign * width)
    value: tangent(idf.position, -sign * idf_radius, end, 0 NM)

  jk_end(sign):
    cite: Vol 2 8.6.6
    says: Step 8. Where line JK meets the splay or, in a restricted departure, the secondary boundary.
    takes: {sign: number}
    gives: position
    let:
      splay: idf_splay(sign)
      centre: position_on(segment_1, idf_radius)
    cases:
      - when: restricted
        cite: Vol 2 8.6.7
        value: position_on(segment_1, idf_radius, sign * restricted_width(true))
      - value: course_crossing(splay.start, splay.start_bearing, centre, bearing_on(segment_1, idf_radius) + 90 deg)

  jk_line:
    cite: Vol 2 8.6.5
    says: The line from which the surface rises.
    value: track_between(jk_end(-1), jk_end(1))

  flat_area:
    cite: Vol 2 8.6.5
    says: Section 1, which the IDF circle, the splays and line JK bound.
    report: true
    value: >-
      hull([circle(idf.position, idf_radius), hull(jk_line)] + [hull(idf_splay(s).end) for s in [-1, 1] where
      restricted])

  within_splay(area, sign):
    cite: Vol 2 8.6.6
    says: Steps 11 and 12a. The part of an area that a splay line leaves.
    takes: {sign: number}
    value: side_of(area, idf_splay(sign).start, idf_splay(sign).start_bearing, direction_of_turn(-sign * 1 deg))

  turn_side_line:
    cite: Vol 2 8.6.6
    says: Steps 12b and 12c. From point K, the tangent to the secondary arc or else the line to that arc's end.
    gives: track
    let:
      radius: first_turn.radius
      reach: fly_by_reach(first_turn.change, radius + full_width(true))
      centre: position_on(segment_1, segment_1.length - reach, turn_sign * (radius + full_width(true)))
      point_k: jk_end(turn_sign)
      touching: tangent(point_k, 0 NM, centre, turn_sign * radius)
      is_on_arc: >-
        distance(point_k, centre) > radius + 10 ft
        and 0 deg <= turn_sign * (touching.end_bearing - segment_1.end_bearing) <= abs(first_turn.change)
      arc_end: position_on(item(waypoints, 2).track, reach, turn_sign * full_width(true))
    value: touching if is_on_arc else track_between(point_k, arc_end)

  general_area(with_secondary):
    cite: Vol 2 8.6.6
    says: Segments 1 and 2 of a general departure.
    takes: {with_secondary: boolean}
    gives: area
    let:
      before_fix: first_turn.straight_area(idf_radius, with_secondary)
      after_fix: >-
        union(first_turn.turn_area(with_secondary), item(waypoints, 2).straight_area(0 NM, with_secondary))
        if count(waypoints) > 1 else nowhere()
      whole: within_splay(union(before_fix, after_fix), -turn_sign)
      arc_start: segment_1.length - fly_by_reach(first_turn.change, first_turn.radius + full_width(true))
      line: turn_side_line
      beyond_line: side_of(whole, line.start, line.start_bearing, direction_of_turn(first_turn.change))
      cut_off: >-
        short_of_line(past_line(beyond_line, line.start, line.start_bearing, 0 NM), line.end, line.end_bearing, 0 NM)
      gained: >-
        union(hull(line, segment_1.end), hull(line.start, position_on(segment_1, idf_radius), segment_1.end))
        if with_secondary else nowhere()
    cases:
      - when: not rnav_is_a_turn(first_turn.change)
        value: within_splay(whole, turn_sign)
      - when: along(idf_splay(turn_sign).end, segment_1) <= arc_start
        says: Step 12a. The splay has reached the full width before the arc starts.
        value: within_splay(union(within_splay(before_fix, turn_sign), after_fix), -turn_sign)
      - value: union(without(whole, cut_off), gained)

  turn_side_fillet(boundary, splay, radius):
    cite: Vol 2 8.6.7
    says: Step 11. The ground inside an arc that is tangent to a boundary of segment 1 and a splay of segment 2.
    takes: {boundary: track, splay: track, radius: NM}
    gives: area
    let:
      corner: course_crossing(boundary.start, boundary.start_bearing, splay.start, splay.start_bearing)
      inbound: bearing_on(boundary, along(corner, boundary))
      change: bearing_on(splay, along(corner, splay)) - inbound
    value: >-
      buffer(fly_by_inner_area(corner, inbound, change, radius, 0 NM), 1 ft) if turn_sign * change > 0.1 deg else
      nowhere()

  restricted_area(with_secondary):
    cite: Vol 2 8.6.7
    says: Segments 1 and 2 of a restricted departure. Steps 10 to 15 widen segment 2 from the arcs about the turn fix.
    takes: {with_secondary: boolean}
    gives: area
    let:
      narrow: restricted_width(with_secondary)
      second: item(waypoints, 2)
      splay_length: min(2.1 NM / tan(15 deg), second.track.length)
      ends: '[position_on(second.track, splay_length, s * turn_sign * full_width(with_secondary)) for s in [-1, 1]]'
      splay: tangent(segment_1.end, -turn_sign * narrow, last(ends), 0 NM)
      boundary: >-
        track_between(position_on(segment_1, 0 NM, turn_sign * narrow), position_on(segment_1, segment_1.length,
        turn_sign * narrow))
      arc: turn_side_fillet(boundary, splay, first_turn.radius + restricted_width(true) - narrow)
      starts_early: meets(short_of_line(arc, idf.position, segment_1.start_bearing, 0.1 NM / tan(15 deg)), arc)
      alternate: >-
        turn_side_fillet(idf_splay(turn_sign), splay, first_turn.radius) if with_secondary and starts_early else
        nowhere()
      end: segment_1.length + (0 NM if count(waypoints) > 1 else 1 NM)
      before_fix: corridor(segment_1, [idf_radius, max(end, idf_radius + 1 ft)], [narrow, narrow])
    cases:
      - when: count(waypoints) == 1
        value: before_fix
      - value: >-
          union(before_fix, hull(circle(segment_1.end, narrow), first(ends), last(ends)), arc, alternate,
          second.straight_area(splay_length - 1 ft, with_secondary))

  climb_area(with_secondary):
    cite: Vol 2 8.6.5
    says: Section 2, with every later leg and turn.
    takes: {with_secondary: boolean}
    gives: area
    let:
      opening: restricted_area(with_secondary) if restricted else general_area(with_secondary)
      later: >-
        [union(before(waypoints, w).turn_area(with_secondary), w.straight_area(-w.tolerance, with_secondary))
        for w in waypoints where place_of(waypoints, w) > 2]
    value: union([opening] + later)

  primary_area:
    cite: Vol 2 8.6.5
    says: The primary area of section 2.
    report: true
    value: without(climb_area(false), flat_area)

  sloping_ground:
    cite: Vol 2 8.6.5
    says: The whole of section 2.
    value: without(union(climb_area(true), primary_area), flat_area)

  evaluation_area:
    cite: Vol 2 8.6.5
    says: Both sections.
    report: true
    value: union(climb_area(true), primary_area, flat_area)

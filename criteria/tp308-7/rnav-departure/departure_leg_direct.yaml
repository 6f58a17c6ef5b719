# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.3.10, 4.3.15 to 4.3.18 and 4.5: a DF leg after a fly-over fix or a VA leg.
study: departure
for: departure_leg

rules:
  direct_side(course):
    cite: Vol 2 4.3.10a
    says: The direction of the turn, which is the shorter way unless the leg states it.
    takes: {course: degT}
    gives: left_or_right
    value: leg.turn otherwise direction_of_turn(change_from(course))

  path_from(run):
    cite: Vol 2 4.5.4
    says: The path to the fix from a turning point on the VA leg.
    takes: {run: NM}
    gives: track
    value: >-
      direct_path(position_on(ica_centreline, run), bearing_on(ica_centreline, run), radius,
      direct_side(previous.track.end_bearing), leg.fix.position)

  can_turn_from(run):
    cite: Vol 2 4.5.4a
    says: Whether the fix is on or outside the turn from that point.
    takes: {run: NM}
    gives: boolean
    let:
      centre: position_on(ica_centreline, run, sign_of(direct_side(previous.track.end_bearing)) * radius)
    value: distance(centre, leg.fix.position) >= radius

  can_follow(arrival):
    cite: Vol 2 4.5.4c
    says: Whether the turn on to this leg from such a path is 90 degrees or less, and its DTA lies after the roll-out.
    takes: {arrival: track}
    gives: boolean
    let:
      change: change_from(arrival.end_bearing)
      room: arrival.length - anticipation_for(change)
    value: >-
      abs(change) <= 90.03 deg
      and (abs(change) <= 10 deg or (room >= 0 NM and abs(bearing_on(arrival, room) - arrival.end_bearing) < 0.5 deg))

  direct_paths:
    cite: Vol 2 4.3.10a
    says: The nominal paths to the fix, from the earliest and the latest turn.
    gives: list of track
    cases:
      - when: entry == "climb to direct"
        value: '[path_from(earliest_turn_run), path_from(ica_length)]'
      - value: >-
          [direct_path(previous.end_position, c, radius, direct_side(c), leg.fix.position)
          for c in previous.arrival_courses]

  outer_radius:
    cite: Vol 2 4.3.10a
    says: R2, which is the turn radius and 1 NM, or 2 NM at the en route width.
    gives: NM
    value: radius + rnav_secondary_width(previous.ends_wide)

  baseline_point(course, inward):
    cite: Vol 2 4.3.10b
    says: A point on the line where the latest turn starts, at a distance to the inside of the turn.
    takes: {course: degT, inward: NM}
    gives: position
    value: >-
      position_on(course_through(previous.end_position, course), previous.end_tolerance,
      sign_of(direct_side(course)) * inward)

  outer_start(course):
    cite: Vol 2 4.3.10b
    says: Where the first arc starts. It is the outer corner of the ICA, or of the secondary area at a fix.
    takes: {course: degT}
    gives: position
    value: >-
      baseline_point(course, -(previous.end_half_width(true) if previous.ends_at_fix else
      splay_half_width(ica_length)))

  inner_start(course):
    cite: Vol 2 4.3.10c
    says: Where the second arc starts. It is the inner corner of the ICA, or of the primary area at a fix.
    takes: {course: degT}
    gives: position
    value: >-
      baseline_point(course, previous.end_half_width(false) if previous.ends_at_fix else splay_half_width(ica_length))

  direct_angle(course):
    cite: Vol 2 4.3.10a
    says: The angle through which the nominal path turns.
    takes: {course: degT}
    gives: deg
    let:
      side: direct_side(course)
      path: direct_path(previous.end_position, course, radius, side, leg.fix.position)
    value: mod(sign_of(side) * (path.end_bearing - course) + 0.5 deg, 360 deg) - 0.5 deg

  direct_arc(start, course):
    cite: Vol 2 4.3.16b(i)
    says: An R2 arc, up to its tangent to the fix.
    reading: An arc that has the fix inside it has no tangent. It is kept until it is abeam the fix.
    takes: {start: position, course: degT}
    gives: track
    let:
      angle: angle_turned_to(start, course, outer_radius, direct_side(course), leg.fix.position)
      nominal: direct_angle(course)
      kept: >-
        0.01 deg if angle > 270 deg and nominal < 90 deg else (359.9 deg if angle < 90 deg and nominal > 270 deg else
        angle)
    value: turn_by(start, course, outer_radius, direct_side(course), clamp(kept, 0.01 deg, 359.9 deg))

  direct_arcs(course):
    cite: Vol 2 4.3.15
    says: The arcs of the outer boundary.
    reading: >-
      The text adds an arc "near" 90 and 180 degrees. Each is added from 15 degrees before, where it meets the splay.
    takes: {course: degT}
    gives: list of track
    let:
      outer: direct_arc(outer_start(course), course)
      inner: direct_arc(inner_start(course), course)
      turned: max(outer.length / outer_radius * 1 rad, direct_angle(course))
      point_x: moved(departure_reference_point, course + sign_of(direct_side(course)) * 90 deg, der_half_width)
    cases:
      - when: previous.ends_at_fix
        cite: Vol 2 4.3.10c
        value: '[outer] if turned < 75 deg else [outer, inner]'
      - when: turned < 75 deg
        cite: Vol 2 4.3.16b
        value: '[outer]'
      - when: turned < 165 deg
        cite: Vol 2 4.3.17c
        value: '[outer, inner]'
      - cite: Vol 2 4.3.18c
        value: '[outer, inner, direct_arc(point_x, course)]'

  inside_origins(course):
    cite: Vol 2 4.3.16a
    says: The points from which the inner boundary splays towards the fix.
    takes: {course: degT}
    gives: list of position
    let:
      side: direct_side(course)
      inbound: course_through(previous.end_position, course)
      earliest: '[position_on(inbound, -previous.end_tolerance, s * previous.end_half_width(true)) for s in [-1, 1]]'
      centre: turn_centre(outer_start(course), course, outer_radius, side)
      has_tangent: direct_angle(course) > 180 deg and distance(centre, leg.fix.position) > outer_radius + 100 ft
      on_arc: '[tangent(centre, -sign_of(side) * outer_radius, leg.fix.position, 0 NM).start] if has_tangent else []'
    cases:
      - when: previous.ends_at_fix and direct_angle(course) <= 90 deg
        cite: Vol 2 4.3.10b
        reading: Figure 4-3-7 is lost. The inner boundary splays from the inner edge, an ATT before the fix.
        value: '[last(earliest) if side == "right" else first(earliest)]'
      - when: previous.ends_at_fix
        cite: Vol 2 4.3.10d(ii)
        value: earliest + [outer_start(course)] + on_arc
      - when: direct_angle(course) < 165 deg
        value: '[departure_reference_point]'
      - cite: Vol 2 4.3.18a
        value: '[departure_reference_point, outer_start(course)]'

  direct_area_from(course):
    cite: Vol 2 4.3.15
    says: The ground within the arcs, their tangents, and a 15 degree splay on each side that ends at the full width.
    reading: >-
      The figures are lost. Where 4.3.16a(iii) or b(ii) would cut off part of a splay or an arc with a straight line,
      that part is kept.
    takes: {course: degT}
    gives: area
    let:
      target: leg.fix.position
      width: end_half_width(true)
      inside: direct_side(course)
      outside: direction_of_turn(-sign_of(inside) * 1 deg)
      arcs: direct_arcs(course)
      roll_outs: '[a.end for a in arcs where distance(a.end, target) > 100 ft]'
      origins: '[p for p in inside_origins(course) where distance(p, target) > 100 ft]'
      late: >-
        hull(union(arcs), inner_start(course), target,
        union([target] + [abeam_fix(p, target, width, outside) for p in roll_outs]))
      near: inner_start(course) if previous.ends_at_fix else ica_edge(0 NM, sign_of(inside))
      early: >-
        hull(union(origins + [abeam_fix(p, target, width, inside) for p in origins]), near, inner_start(course),
        target)
      inbound_width: previous.end_half_width(true)
      over_fix: >-
        corridor(course_through(previous.end_position, course), [-previous.end_tolerance, previous.end_tolerance],
        [inbound_width, inbound_width]) if previous.ends_at_fix else ica_and_runway
    value: >-
      filled(union([late, early, over_fix] + [splay_to_fix(p, target, width, departure_splay, outside) for p in
      roll_outs]
      + [splay_to_fix(p, target, width, departure_splay, inside) for p in origins]))

  direct_area:
    cite: Vol 2 4.3.15
    says: That ground for each arrival course, and the full width to an ATT past the fix. All of it is primary area.
    reading: A DF leg that crosses 30 NM splays towards the en route width from its start.
    gives: area
    let:
      width: end_half_width(true)
      at_fix: >-
        [corridor(course_through(leg.fix.position, c), [-end_tolerance, end_tolerance], [width, width])
        for c in arrival_courses]
    value: filled(union([direct_area_from(c) for c in previous.arrival_courses] + at_fix))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The outside of a turn that starts after its fix. The words are those of fly_by_turns.yaml. An RF turn needs no
# construction of its own: `corridor` follows an arc.
study: [approach, airway, departure]

records:
  fly_over_turn:
    says: What the outside of a fly-over turn is drawn from. Rules make these.
    fields:
      corner: {type: position, required: true}
      inbound: {type: degT, required: true}
      change: {type: deg, required: true}
      radius: {type: NM, required: true}
      baseline: {type: NM, required: true, says: How far past the fix the latest turn starts.}
      half_width: {type: NM, required: true, says: The first arc starts this far to the outside of the course.}
      second_start: {type: NM, required: true, says: The second arc starts this far to the inside.}
      convergence: {type: deg, required: true, says: The angle at which the boundary returns to the outbound one.}

rules:
  fly_over_arcs(fly_over_turn, margin):
    cite: areas
    says: >-
      The arcs, each drawn until it converges on the outbound course. The margin is zero for the primary area. The
      second arc lies outside the first one's taper only where they turn through more than a right angle.
    takes: {margin: NM}
    gives: list of track
    let:
      t: fly_over_turn
      entry: course_through(t.corner, t.inbound)
      sweep: abs(t.change) + t.convergence
      starts: '[-t.half_width, t.second_start] if sweep > 90 deg else [-t.half_width]'
      rights: '[towards_turn(t.change, start - margin) for start in starts]'
    value: >-
      [turn_by(position_on(entry, t.baseline, right), parallel_bearing(entry, t.baseline, right), t.radius + margin,
      direction_of_turn(t.change), sweep) for right in rights]

  fly_over_taper_end(fly_over_turn, margin):
    cite: areas
    says: Where the tangent from the last arc meets the outbound boundary, or the arc's end if it is inside already.
    takes: {margin: NM}
    gives: position
    let:
      t: fly_over_turn
      arc: last(fly_over_arcs(t, margin))
      outside: -towards_turn(t.change, right_of(arc.end, course_through(t.corner, t.inbound + t.change)))
    value: moved(arc.end, arc.end_bearing, max(outside - t.half_width - margin, 0 NM) / sin(t.convergence))

  fly_over_reach(fly_over_turn, margin):
    cite: areas
    says: How far along the outbound course that is.
    takes: {margin: NM}
    gives: NM
    let:
      t: fly_over_turn
    value: along(fly_over_taper_end(t, margin), course_through(t.corner, t.inbound + t.change))

  fly_over_outer_area(fly_over_turn, margin):
    cite: areas
    says: The ground between the outbound course and the arcs, their common tangent and the taper.
    takes: {margin: NM}
    gives: area
    let:
      t: fly_over_turn
      outbound: t.inbound + t.change
      abeam_fix: position_on(course_through(t.corner, t.inbound), 0 NM, towards_turn(t.change, -t.half_width - margin))
      rejoined: position_on(course_through(t.corner, outbound), fly_over_reach(t, margin))
      whole: hull(t.corner, abeam_fix, union(fly_over_arcs(t, margin)), fly_over_taper_end(t, margin), rejoined)
    value: side_of(whole, t.corner, outbound, direction_of_turn(-t.change))

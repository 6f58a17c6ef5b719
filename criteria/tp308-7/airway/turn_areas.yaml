# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1713 and 1715: the area that a turn on to a segment adds.
study: [approach, airway]

rules:
  en_route_turn_radius(altitude):
    cite: Vol 1 1713d
    says: The radius of the primary arcs. The secondary ones are 2 NM outside them.
    takes: {altitude: ft}
    table:
      rows_by: altitude
      rows: {below 10000 ft: 2 NM, 10000 ft to below 18000 ft: 6 NM, from 18000 ft: 11 NM}
    examples:
      - {given: {altitude: 9900 ft}, expect: 2 NM}
      - {given: {altitude: 10000 ft}, expect: 6 NM}
      - {given: {altitude: 18000 ft}, expect: 11 NM}

  turn_curve(index, heading, radius, turn, onward, half_width):
    cite: Vol 1 1715a(4)
    says: One arc of the template and, if it leaves the route, the line that brings it back at 30 degrees.
    takes: {index: position, heading: degT, radius: NM, turn: left_or_right, onward: track, half_width: NM}
    gives: track
    let:
      outward: -1 if turn == "right" else 1
      angle: mod(outward * (heading - onward.start_bearing), 360 deg)
      to_parallel: turn_by(index, heading, radius, turn, angle)
      to_intercept: turn_by(index, heading, radius, turn, angle + 30 deg)
      still_outside: outward * right_of(to_intercept.end, onward) - half_width
    cases:
      - when: outward * right_of(to_parallel.end, onward) <= half_width
        value: to_parallel
      - value: >-
          joined(to_intercept,
          track_from(to_intercept.end, to_intercept.end_bearing, max(still_outside / sin(30 deg), 1 ft)))

  turn_area(arriving, onward, late, aside, skew, radius, half_width):
    cite: Vol 1 1715
    says: >-
      The primary area of a turn. The arcs start `late` past the fix and `aside` of the course, and point `skew` away
      from the turn. Tangents join them.
    reading: >-
      Figures 17-5 to 17-10 are lost. Every turn gets its area, both arcs follow the accuracy line that points away
      from the turn, and no corner is deleted.
    takes: {arriving: degT, onward: track, late: NM, aside: NM, skew: deg, radius: NM, half_width: NM}
    gives: area
    let:
      to_the_right: onward.start_bearing - arriving > 0 deg
      turn: '"right" if to_the_right else "left"'
      course: track_from(onward.start, arriving, 1 NM)
      heading: arriving - skew if to_the_right else arriving + skew
      curves: >-
        [turn_curve(position_on(course, late, side), heading, radius, turn, onward, half_width) for side in [-aside, aside]]
      farthest: max([1 ft] + [along(curve.end, onward) for curve in curves])
    value: hull(union(curves), stretch(onward, 0 NM, farthest))

  corner_area(arriving, onward, half_width):
    cite: Vol 1 1716d
    says: The wedge that two straight areas leave open on the outside of a bend.
    takes: {arriving: degT, onward: track, half_width: NM}
    gives: area
    cases:
      - when: onward.start_bearing - arriving > 0 deg
        value: ring_sector(onward.start, arriving - 91 deg, onward.start_bearing - 89 deg, 0 NM, half_width)
      - value: ring_sector(onward.start, onward.start_bearing + 89 deg, arriving + 91 deg, 0 NM, half_width)

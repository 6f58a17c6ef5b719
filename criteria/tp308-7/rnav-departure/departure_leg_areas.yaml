# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.3.3 to 4.3.9: the area of a leg, and turns at a fix on to a TF or CF leg.
study: departure
for: departure_leg

rules:
  corridor_about(line, start, with_secondary):
    cite: Vol 2 4.1.7
    says: The area along a line from a station, to an ATT past the fix. It widens in one step.
    takes: {line: track, start: NM, with_secondary: boolean}
    gives: area
    let:
      end: max(track.length + end_tolerance, start + 1 ft)
      narrow: rnav_half_width(false) + (rnav_secondary_width(false) if with_secondary else 0 NM)
      wide: rnav_half_width(true) + (rnav_secondary_width(true) if with_secondary else 0 NM)
    cases:
      - when: widening_station <= start
        value: corridor(line, [start, end], [wide, wide])
      - when: widening_station >= end
        value: corridor(line, [start, end], [narrow, narrow])
      - value: corridor(line, [start, widening_station, widening_station, end], [narrow, narrow, wide, wide])

  leg_corridor(start, with_secondary):
    cite: Vol 2 4.1.7
    says: That area about the track.
    takes: {start: NM, with_secondary: boolean}
    gives: area
    value: corridor_about(track, start, with_secondary)

  course_miss:
    cite: Vol 2 4.1.3
    says: How far the course of a CF leg passes from the fix before it.
    gives: NM
    value: abeam(previous.end_position, leg.course_line) if leg.path == "CF" and previous.ends_at_fix else 0 NM

  with_coded_course(turns, with_secondary):
    cite: Vol 2 4.1.3
    says: The turns on to a leg, and what is added where its course misses the fix before it.
    takes: {turns: list of area, with_secondary: boolean}
    gives: list of area
    let:
      course: stretch(leg.course_line, leg.course_line.length - track.length, leg.course_line.length)
    cases:
      - when: course_miss > 10 ft
        reading: The aircraft follows the course, so the area holds its width too. The turn grows by the miss.
        value: >-
          [corridor_about(course, -previous.end_tolerance, with_secondary)] + [buffer(t, course_miss) for t in turns]
      - value: turns

  fly_by_area(course, with_secondary):
    cite: Vol 2 4.3.4
    says: >-
      Inside, a line at half the turn from the primary boundary, a DTA before the ATT area, with a parallel secondary
      boundary. Outside, arcs about the fix.
    takes: {course: degT, with_secondary: boolean}
    gives: area
    let:
      corner: previous.end_position
      change: change_from(course)
      width: previous.end_half_width(with_secondary)
      early: previous.end_tolerance + anticipation_for(change)
      reach: early + (width - previous.end_half_width(false)) * tan(abs(change) / 4)
      inward: towards_turn(change, width)
      inbound: course_through(corner, course)
      outbound: course_through(corner, course + change)
      cut: >-
        hull(position_on(inbound, -reach), position_on(inbound, -reach, inward), corner,
        position_on(outbound, reach, inward), position_on(outbound, reach))
    value: union(cut, area_into_corner(corner, course, change, previous.end_tolerance, width))

  fly_over_from(course):
    cite: Vol 2 4.3.7
    says: The arcs start on a baseline an ATT past the fix. Point B lies R2 inside the inner primary boundary.
    reading: The arcs about point B are drawn wherever they reach outside the taper from those about point C.
    takes: {course: degT}
    gives: fly_over_turn
    value: >-
      fly_over_turn(corner = previous.end_position, inbound = course, change = change_from(course),
      radius = radius_for(change_from(course)), baseline = previous.end_tolerance,
      half_width = rnav_half_width(previous.ends_wide), second_start = previous.end_half_width(true),
      convergence = 30 deg)

  fly_over_margin(with_secondary):
    cite: Vol 2 4.3.7
    says: R2 less R1, or nothing for the primary boundary.
    takes: {with_secondary: boolean}
    gives: NM
    value: previous.end_half_width(with_secondary) - rnav_half_width(previous.ends_wide)

  unfinished_arcs(with_secondary):
    cite: Vol 2 4.3.7c
    says: The arcs of a fly-over turn whose boundary is not back at the standard width by the end of the leg.
    takes: {with_secondary: boolean}
    gives: list of track
    let:
      margin: fly_over_margin(with_secondary)
      turns: '[fly_over_from(c) for c in turning_courses] if entry == "fly-over" else []'
    value: '[a for t in turns where fly_over_reach(t, margin) > track.length for a in fly_over_arcs(t, margin)]'

  fly_over_area(course, with_secondary):
    cite: Vol 2 4.3.7
    says: The outside of a fly-over turn.
    takes: {course: degT, with_secondary: boolean}
    gives: area
    let:
      margin: fly_over_margin(with_secondary)
      turn: fly_over_from(course)
      earlier: previous.unfinished_arcs(with_secondary)
      width: previous.end_half_width(with_secondary)
      over_fix: corridor(course_through(turn.corner, course), [-turn.baseline, turn.baseline], [width, width])
      own: union(over_fix, fly_over_outer_area(turn, margin))
    cases:
      - when: count(earlier) > 0
        cite: Vol 2 4.3.7c
        says: Tangents join the arcs of fixes that follow each other closely.
        value: union(own, hull(union(earlier), union(fly_over_arcs(turn, margin)), turn.corner))
      - cite: Vol 2 4.3.6
        says: On the inside, the boundaries of the two legs simply meet.
        value: own

  area_of_leg(with_secondary):
    cite: Vol 2 4.3.1
    says: The leg's area, with the turn on to it from each arrival course.
    takes: {with_secondary: boolean}
    gives: area
    let:
      along_leg: leg_corridor(-previous.end_tolerance, with_secondary)
    cases:
      - when: is_initial_climb
        value: ica_area
      - when: is_direct
        value: direct_area
      - when: leg.path == "RF" and turn_angle > 1 deg
        value: not_assessed("{name} is an RF leg that is not tangent to the leg before")
      - when: entry == "intercept"
        value: union(with_coded_course([intercept_area(with_secondary)], with_secondary))
      - when: entry == "fly-over"
        value: >-
          union([along_leg] + with_coded_course([fly_over_area(c, with_secondary) for c in turning_courses],
          with_secondary))
      - value: >-
          union([along_leg] + with_coded_course([fly_by_area(c, with_secondary) for c in turning_courses],
          with_secondary))

  leg_primary:
    cite: Vol 2 4.3.1
    says: The primary area.
    gives: area
    value: area_of_leg(false)

  leg_area:
    cite: Vol 2 4.3.1
    says: The primary and secondary areas together.
    gives: area
    value: leg_primary if is_initial_climb or is_direct else union(leg_primary, area_of_leg(true))

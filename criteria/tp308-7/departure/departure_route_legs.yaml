# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203: which of the three constructions a route's legs call for.
study: departure
for: route
module: departure_route_legs
template: true

rules:
  greatest_straight_angle:
    cite: Vol 1 1203a
    says: The most that a straight departure differs from the runway's alignment.
    value: 15 deg

  flown_legs:
    cite: Vol 1 1203
    says: The legs that take the aircraft somewhere.
    value: '[l for l in legs where l.path != "IF"]'

  is_straight_ahead(leg):
    cite: Vol 1 1203a
    says: Whether a leg is a climb without guidance, in line with the runway.
    value: >-
      leg.path in ["CA", "VA", "FA", "CD", "VD", "CR", "VR", "CI", "VI"]
      and abs(leg.coded_bearing - take_off_run.end_bearing) <= greatest_straight_angle

  climb_legs:
    cite: Vol 1 1203
    says: The legs of that kind with which the route opens.
    let:
      other: first(l in flown_legs where not is_straight_ahead(l))
    value: '[l for l in flown_legs where if_applicable(place_of(legs, l) < place_of(legs, other), true)]'

  leg_after_climb:
    cite: Vol 1 1203
    says: The first leg after them.
    value: first(l in flown_legs where l not in climb_legs)

  course_from_der(leg):
    cite: Vol 1 1203a(1)
    says: A leg's course from abeam the DER. A leg that is flown direct runs from the DER itself.
    gives: track
    let:
      line: track_between(runway.end, leg.fix.position) if leg.path == "DF" else leg.course_line
    value: stretch(line, along(runway.end, line), line.length)

  is_straight_course(leg):
    cite: Vol 1 1203a
    says: >-
      Whether a course is within 15 degrees of the runway, and either passes within 500 ft of the DER or crosses the
      extended centreline within 2 NM of it.
    let:
      line: course_from_der(leg)
      at_der: right_of(extended_centreline.start, line)
      ahead: right_of(extended_centreline.end, line)
      ends_ahead: leg.path in ["FM", "FC", "FD"] or along(leg.fix.position, extended_centreline) > 0 NM
    value: >-
      (leg.follows_a_course or (leg.path == "DF" and count(climb_legs) == 0)) and ends_ahead
      and abs(line.start_bearing - take_off_run.end_bearing) <= greatest_straight_angle
      and (abs(at_der) <= 500 ft or (at_der > 0 ft) != (ahead > 0 ft))

  straight_leg:
    cite: Vol 1 1203a
    says: The course of a straight departure, or of the straight part of a combination.
    when: is_straight_course(leg_after_climb)
    value: leg_after_climb

  turning_leg:
    cite: Vol 1 1203
    says: The leg on to which the aircraft turns out of section 1. A turn over a facility is part of a straight departure.
    let:
      next: after(flown_legs, straight_leg)
    cases:
      - when: not applies(straight_leg)
        value: leg_after_climb
      - when: straight_leg.path != "FM" and next.path in ["VI", "CI", "DF"]
        value: next
      - when: >-
          next.follows_a_course and not straight_leg.is_at_navaid and straight_leg.path != "FM"
          and (abs(turn_between(straight_leg, next)) > greatest_straight_angle or not continues(straight_leg, next))
        value: next
      - value: not_applicable("the route has no turning section")

  heading_leg:
    cite: Vol 1 1203b
    says: The heading on which the departure course is intercepted.
    when: turning_leg.path in ["VI", "CI"]
    value: turning_leg

  course_leg:
    cite: Vol 1 1203b
    says: The departure course that follows the turn.
    let:
      next: after(flown_legs, heading_leg) if applies(heading_leg) else turning_leg
    when: next.follows_a_course or next.path == "DF"
    value: next

  construction:
    cite: Vol 1 1203
    says: The type of departure.
    gives: one of straight, turning, combination
    report: true
    cases:
      - when: applies(straight_leg) and not applies(course_leg)
        cite: Vol 1 1203a
        value: '"straight"'
      - when: not applies(course_leg)
        value: not_assessed("the route joins no course after its first turn; study it as a diverse departure")
      - when: turn_trigger == "at once"
        cite: Vol 1 1203b
        value: '"turning"'
      - cite: Vol 1 1203c
        value: '"combination"'

  turn_trigger:
    cite: Vol 1 1203c
    says: What ends section 1.
    gives: one of at once, altitude, fix, intercept
    let:
      ending: last(climb_legs)
    cases:
      - when: applies(straight_leg)
        value: '"fix"'
      - when: count(climb_legs) == 0
        value: '"at once"'
      - when: ending.path in ["CD", "VD", "CR", "VR"]
        value: '"fix"'
      - when: ending.path in ["CI", "VI"]
        value: '"intercept"'
      - when: ending.altitude > airport.elevation + earliest_turn_height
        value: '"altitude"'
      - value: '"at once"'

  line_of(leg):
    cite: Vol 1 1203
    says: The line that a guided leg follows.
    gives: track
    cases:
      - when: leg.path != "DF"
        value: leg.course_line
      - when: if_applicable(leg == straight_leg, false)
        value: course_from_der(leg)
      - value: track_between(nominal_turn.end, leg.fix.position)

  turn_between(first, second):
    cite: Vol 1 1203a(1)(b)
    says: The change of course where one leg ends and the next begins, positive to the right.
    takes: {first: leg, second: leg}
    let:
      line: first.course_line if first.path != "DF" else course_from_der(first)
    value: bearing_on(second.course_line, along(line.end, second.course_line)) - line.end_bearing

  continues(first, second):
    cite: Vol 1 1203
    says: Whether a leg follows a course from where the leg before it ends.
    takes: {first: leg, second: leg}
    let:
      joint: first.fix.position if first.path == "DF" or first.is_climb_in_hold else first.course_line.end
    value: >-
      first.path != "FM" and second.follows_a_course and abeam(joint, second.course_line) <= 0.5 NM
      and along(joint, second.course_line) < second.course_line.length

  first_guided_leg:
    cite: Vol 1 1203
    says: The leg that the later legs follow.
    value: straight_leg if construction == "straight" else course_leg

  is_arc_after(first, second):
    cite: Vol 1 1203
    says: Whether a leg is a DME arc from where the leg before it ends, with the 7 NM radius that 232a asks of an arc.
    takes: {first: leg, second: leg}
    let:
      dme: second.navaid.dme_position otherwise second.navaid.position
      radius: distance(dme, second.fix.position)
    value: >-
      second.path == "AF" and second.navaid.type in ["VOR/DME", "VORTAC", "TACAN"]
      and round_nearest(radius, 0.1 NM) >= 7 NM and abs(distance(dme, line_of(first).end) - radius) <= 0.5 NM

  can_be_drawn(leg):
    cite: Vol 1 1203
    says: Whether there is a construction that joins a leg to the one before it.
    let:
      previous: before(flown_legs, leg)
    cases:
      - when: previous.path in ["VI", "CI"]
        value: leg.follows_a_course and is_intercepted(leg)
      - when: previous.path == "FM"
        value: "false"
      - when: leg.path in ["VI", "CI"]
        value: "true"
      - when: leg.is_climb_in_hold
        value: distance(line_of(previous).end, leg.fix.position) <= 0.5 NM
      - value: is_arc_after(previous, leg) if leg.path == "AF" else continues(previous, leg)

  onward_legs:
    cite: Vol 1 1203
    says: The courses, arcs and holds that follow the first guided leg, as far as they can be drawn.
    let:
      rest: '[l for l in flown_legs where place_of(legs, l) > place_of(legs, first_guided_leg)]'
      broken: first(l in rest where not can_be_drawn(l))
    value: >-
      [l for l in rest
      where l.path not in ["VI", "CI"] and if_applicable(place_of(legs, l) < place_of(legs, broken), true)]

  later_legs:
    cite: Vol 1 1203
    says: Those before any hold.
    let:
      hold: first(l in onward_legs where l.is_climb_in_hold)
    value: '[l for l in onward_legs where if_applicable(place_of(legs, l) < place_of(legs, hold), true)]'

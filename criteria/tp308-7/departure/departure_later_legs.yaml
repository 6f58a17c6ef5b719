# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203a(1)(b) and 1206: the legs after the first course, and the turns between them.
study: departure
for: route
module: departure_later_legs
template: true

rules:
  whole_track(leg):
    cite: Vol 1 1203
    says: A later leg from the end of the one before it, or from where a heading intercepts it.
    gives: track
    let:
      line: leg.course_line
    cases:
      - when: leg.path == "AF"
        value: line
      - when: follows_heading(leg)
        value: stretch(line, intercept_station(leg), line.length)
      - value: stretch(line, along(line_of(guided_leg_before(leg)).end, line), line.length)

  run_to_join(leg):
    cite: Vol 1 1206
    says: The least distance that is flown on a heading to intercept it.
    gives: NM
    value: distance(line_of(guided_leg_before(leg)).end, whole_track(leg).start) if follows_heading(leg) else 0 NM

  run_along(flown):
    cite: Vol 1 1206
    says: The distance flown on some later legs.
    takes: {flown: list of leg}
    gives: NM
    value: sum([0 NM] + [run_to_join(l) + whole_track(l).length for l in flown])

  run_to_later_legs:
    cite: Vol 1 1206
    says: The distance flown to the end of the first guided leg.
    gives: NM
    cases:
      - when: construction == "straight"
        value: initial_track.length
      - value: run_to_course + line_of(course_leg).length - joining_station

  run_before(leg):
    cite: Vol 1 1206
    says: >-
      The distance flown to the end of the guided leg before a later one. The climb in a hold counts as the distance in
      which the surface would rise as far.
    gives: NM
    cases:
      - when: leg in legs_after_hold
        value: >-
          (surface_leaving_hold - der_elevation) * departure_slope
          + run_along([l for l in legs_after_hold where place_of(legs, l) < place_of(legs, leg)])
      - value: run_to_later_legs + run_along([l for l in later_legs where place_of(legs, l) < place_of(legs, leg)])

  legs_under_the_surface:
    cite: Vol 1 1206
    says: The later legs that begin before the surface reaches the en route altitude.
    value: '[l for l in later_legs where run_before(l) < run_to_en_route(der_elevation)]'

  later_track(leg):
    cite: Vol 1 1206
    says: Such a leg, as far as the departure goes.
    gives: track
    let:
      remaining: max(run_to_en_route(der_elevation) - run_before(leg) - run_to_join(leg), 0.1 NM)
    value: stretch(whole_track(leg), 0 NM, min(whole_track(leg).length, remaining))

  half_width_at(leg, position):
    cite: Vol 1 1203a(1)(b)
    says: Half the width of a guided leg at a place on it. After a turn it is as wide as section 2 ends.
    let:
      navaid: leg.guiding_navaid
      by_navaid: >-
        en_route_half_width(navaid.type) if has_even_width(leg)
        else navaid_half_width(navaid.type, distance(position, navaid.position))
    value: max(by_navaid, final_half_width) if if_applicable(leg == course_leg, false) else by_navaid

  half_width_in_turn(leg):
    cite: Vol 1 1203a(1)(b)
    says: >-
      Half the width where a leg is left. The turn is drawn from an arc's tangent, so it adds what the arc bends away
      before the latest turn.
    gives: NM
    let:
      line: line_of(leg)
      late: fix_error(leg, line) + 1 NM
      bend: late^2 / (2 * distance(line.end, leg.navaid.dme_position otherwise leg.navaid.position))
    value: half_width_at(leg, line.end) + (bend if leg.path == "AF" else 0 NM)

  turn_area_before(leg):
    cite: Vol 1 1203a(1)(b)
    says: The ground that joins a later leg to the one before it.
    reading: >-
      Figures 12-116I and J are lost. The tangent is found by pulling a string round the arc and the edge at 10 NM. A
      turn at a fix that is not a facility is drawn alike, but later by the fix error, and with the inner boundary of
      1203c(1)(b).
    let:
      inbound_leg: guided_leg_before(leg)
      inbound: line_of(inbound_leg)
      outbound: whole_track(leg)
      shorter: outbound.start_bearing - inbound.end_bearing
      shorter_side: '"right" if shorter >= 0 deg else "left"'
      side: shorter_side if leg.path == "AF" else (leg.turn otherwise shorter_side)  # an arc's turn is its own
      sign: 1 if side == "right" else -1
      angle: abs(shorter) if abs(shorter) <= greatest_straight_angle else mod(sign * shorter, 360 deg)
      width: half_width_in_turn(inbound_leg)
      error: fix_error(inbound_leg, inbound)
      late: inbound.length + error + (1 NM if angle >= 30 deg else 0 NM)
      radius: boundary_radius(max(altitude_after(run_before(leg)), inbound_leg.altitude otherwise der_elevation))
      arc: >-
        turn_by(position_on(inbound, late, -sign * width), bearing_on(inbound, late), radius, side,
        min(angle + 60 deg, 359 deg))
      far_width: half_width_at(leg, position_on(outbound, 10 NM))
      corner: position_on(inbound, inbound.length, -sign * width)
      outside: hull(arc, corner, inbound.end, position_on(outbound, 10 NM, -sign * far_width))
      early: position_on(inbound, inbound.length - error - 1 NM, sign * width)
      inside: hull(early, inbound.end, position_on(outbound, 10 NM, sign * far_width))
      extension: corridor(inbound, [inbound.length - 1 ft, late], [width, width])
    cases:
      - when: follows_heading(leg)
        value: intercept_area(leg)
      - when: angle <= greatest_straight_angle
        cite: Vol 1 1203a(1)(b)(i)
        value: circle(inbound.end, width)
      - when: not inbound_leg.is_at_navaid
        value: union(outside, extension, inside)
      - when: angle < 30 deg
        cite: Vol 1 1203a(1)(b)(ii)
        value: outside
      - cite: Vol 1 1203a(1)(b)(iii)
        value: union(outside, extension)

  later_areas:
    cite: Vol 1 1203a(1)(b)
    says: The area of each later leg, with the turn on to it.
    value: '[union(guided_area(later_track(l), l), turn_area_before(l)) for l in legs_under_the_surface]'

  surface_at_end:
    cite: Vol 1 1206
    says: The elevation of the surface at the end of the last course, from which a climb in a hold would start.
    report: true
    gives: ft
    value: min(der_elevation + (run_to_later_legs + run_along(later_legs)) / departure_slope, en_route_altitude)

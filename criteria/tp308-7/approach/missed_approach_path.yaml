# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 273, 275 and 277: the assumed flight path of a missed approach, from the study's legs.
#
# This is the first of six templates, each of which extends the one before: missed_approach_path, _turn, _areas,
# _surfaces, _remedies and _altitude. missed_approach_from_mda.yaml shows their use.
# A module `for: missed_approach_segment`, with a `when`, extends the last and gives:
#   start_point, start_bearing    the middle of the start line, and the course across it
#   start_half_width              from there to the outer edge; and start_secondary_width, the secondary part of that
#   start_height                  the elevation of the surface on the start line
#   start_clearance               how far the aircraft is taken to be above the surface
#   early_edge(side)              point B, the earliest turn, on the right (side 1) or the left (side -1)
# The record's `start_altitude` is the MDA or DA. All else has Volume 1's value, and can be replaced:
#   radii and lengths             flight_path_radius, boundary_radius, splay_length, full_half_width, full_secondary_width
#   slopes                        surface_slope, secondary_slope, standard_gradient, steepest_unapproved_gradient
#   the climb before a turn       climb_length(altitude), turn_half_width, turn_height, turn_origin
#   the surfaces                  zones, a list of climb_zone
#   the remedy                    clearing_start_altitude(zone, obstacle)
study: approach
template: true

rules:
  flight_path_radius:
    cite: Vol 1 275c
    says: The radius R1 of the assumed flight path, from Table 2-5.
    table:
      rows_by: category
      rows: {A: 1.3 NM, B: 1.4 NM, C: 1.5 NM, D: 1.75 NM, E: 2.5 NM}

  surface_slope:
    cite: Vol 1 274
    says: The rise of the missed approach surface.
    value: 1 / 40

  greatest_straight_turn:
    cite: Vol 1 273
    says: A missed approach that turns no more than this is straight.
    value: 15 deg

  # The legs

  ends_at_altitude(leg):
    cite: Vol 1 277
    says: Whether a leg ends wherever the aircraft reaches its altitude.
    value: leg.path in ["CA", "VA", "FA"]

  climb_leg:
    cite: Vol 1 277
    says: A first leg that climbs straight ahead to an altitude.
    let:
      opening: first(missed_approach.legs)
    when: ends_at_altitude(opening) and abs(opening.coded_bearing - start_bearing) <= greatest_straight_turn
    value: opening

  route_legs:
    cite: Vol 1 270
    says: The legs from there to the clearance limit.
    let:
      rest: >-
        [l for l in missed_approach.legs
        where not l.is_reversal and l.path != "IF" and not if_applicable(l == climb_leg, false)]
      unknown: first(l in rest where l.path in ["RF", "FC", "FD", "FM", "VM"])
    cases:
      - when: applies(unknown)
        value: not_assessed("Volume 1 has no missed approach area for a {unknown.path} leg")
      - when: count(rest) == 0 or last(rest).path not in ["CF", "DF", "TF", "AF"]
        value: not_assessed("the missed approach does not end at a fix")
      - value: rest

  has_guidance(leg):
    cite: Vol 1 270
    says: Whether a leg has positive course guidance. It leads to a fix, by a navaid or with a stated RNP.
    value: >-
      leg.path in ["CF", "DF", "TF", "AF"] and (given(leg.rnp) or (leg.path != "DF" and given(leg.navaid))
      or leg.fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"])

  # The straight climb

  climb_length(altitude):
    cite: Vol 1 277a
    says: The distance from the start line in which the aircraft reaches an altitude.
    reading: >-
      Figure 2-27, which gave the length of section 1, is lost. The climb is taken at the slope of the surface, which is
      longer than at the standard gradient and brings the surface to the height that 277b starts from.
    takes: {altitude: ft}
    gives: NM
    value: max(altitude - so_far(start_altitude), 0 ft) / surface_slope

  climb_to(altitude):
    cite: Vol 1 277a
    says: The straight climb to an altitude.
    takes: {altitude: ft}
    cases:
      - when: climb_length(altitude) > 0 ft
        value: track_from(start_point, if_applicable(climb_leg.coded_bearing, start_bearing), climb_length(altitude))
      - value: track_from(start_point, start_bearing, 0 NM)

  coded_climb_altitude:
    cite: Vol 1 277
    says: The altitude to which the study has the aircraft climb straight ahead.
    value: if_applicable(climb_leg.altitude, start_altitude)

  is_turning:
    cite: Vol 1 275
    says: Whether the first course after that climb is more than a straight missed approach allows.
    let:
      climb: climb_to(coded_climb_altitude)
      onward: first(route_legs)
      courses: >-
        ([] if onward.path in ["DF", "TF", "AF"] else [onward.coded_bearing])
        + ([bearing(climb.end, onward.fix.position)] if onward.path in ["CF", "DF", "TF", "AF"] else [])
    value: any(abs(c - start_bearing) > greatest_straight_turn for c in courses)

  lowest_turn_altitude:
    cite: Vol 1 275 Note
    says: No turn starts less than 400 ft above the touchdown zone or, where that is not known, the airport.
    value: (runway.touchdown_zone_elevation otherwise airport.elevation) + 400 ft

  turn_altitude:
    cite: Vol 1 277b
    says: The altitude at which the turn starts, unless the missed approach starts higher.
    when: is_turning
    gives: ft
    value: max(if_applicable(climb_leg.altitude, lowest_turn_altitude), lowest_turn_altitude)

  straight_climb:
    cite: Vol 1 277a
    says: The track of section 1. It has no length where the turn starts at once.
    value: climb_to(turn_altitude if is_turning else coded_climb_altitude)

  # One leg, flown from the end of the path so far

  side_towards(flown, course, leg):
    cite: Vol 1 275c
    says: The way to turn on to a course. It is the shorter way, unless the leg names one for more than a slight turn.
    takes: {flown: track, course: degT}
    gives: left_or_right
    let:
      change: course - flown.end_bearing
    cases:
      - when: given(leg.turn) and leg.path != "AF" and abs(change) > greatest_straight_turn
        value: leg.turn
      - value: '"right" if change >= 0 deg else "left"'

  turn_towards(flown, target, turn):
    cite: Vol 1 275c
    says: The arc until a point is straight ahead.
    takes: {flown: track, target: position, turn: left_or_right}
    let:
      at_once: turn_to_point(flown.end, flown.end_bearing, flight_path_radius, turn, target)
      run_on: track_from(flown.end, flown.end_bearing, 2 * flight_path_radius)
    cases:
      - when: assessed(at_once)
        value: at_once
      - reading: The text has no turn to a fix that lies inside it. The aircraft first flies on for two radii.
        value: joined(run_on, turn_to_point(run_on.end, run_on.end_bearing, flight_path_radius, turn, target))

  leg_side(flown, leg):
    cite: Vol 1 275c
    says: The way in which the aircraft turns on to a leg.
    takes: {flown: track}
    gives: left_or_right
    cases:
      - when: leg.path in ["CF", "DF", "TF", "AF"]
        value: side_towards(flown, bearing(flown.end, leg.fix.position), leg)
      - value: side_towards(flown, leg.coded_bearing, leg)

  joining_point(flown, leg):
    cite: Vol 1 275c
    says: Where the aircraft joins a leg that ends at a fix.
    takes: {flown: track}
    let:
      rolled_out: turn_towards(flown, leg.fix.position, leg_side(flown, leg)).end
      course: leg.course_to_fix if leg.path == "CF" else track_between(flown.end, leg.fix.position)
      clear_of_turn: along(flown.end, course) + 2.1 * flight_path_radius
      joins: max(along(rolled_out, course) + abeam(rolled_out, course) / tan(30 deg), clear_of_turn)
    cases:
      - when: leg.path == "DF" or abeam(rolled_out, course) < 0.5 NM or joins > course.length - 0.5 NM
        value: leg.fix.position
      - reading: >-
          The text does not say how a course is joined from a turn that ends beside it. It is joined at 30 deg or less.
        value: position_on(course, joins)

  leg_turn(flown, leg):
    cite: Vol 1 275c
    says: The arc with which a leg starts.
    takes: {flown: track}
    let:
      target: joining_point(flown, leg)
      direct: bearing(flown.end, leg.fix.position) - flown.end_bearing
    cases:
      - when: leg.path not in ["CF", "DF", "TF", "AF"]
        value: >-
          turn_to_bearing(flown.end, flown.end_bearing, flight_path_radius, leg_side(flown, leg), leg.coded_bearing)
      - when: leg.path == "AF"
        value: track_from(flown.end, flown.end_bearing, 0 NM)
      - when: abs(direct) <= 90 deg and (direct >= 0 deg) == (leg_side(flown, leg) == "right")
        value: >-
          turn_towards(flown, target, "right" if bearing(flown.end, target) - flown.end_bearing >= 0 deg else "left")
      - value: turn_towards(flown, target, leg_side(flown, leg))

  leg_straight(flown, leg):
    cite: Vol 1 275c
    says: The line that follows that arc.
    takes: {flown: track}
    let:
      turn: leg_turn(flown, leg)
      ahead: track_from(turn.end, turn.end_bearing, 100 NM)
      next_course: leg.next_leg.course_to_fix if leg.next_leg.path == "CF" else leg.next_leg.track
      radial: track_from(leg.navaid.position, true_bearing(leg.radial, leg.navaid.variation), 200 NM)
      ranged: range_crossings(ahead, leg.navaid.dme_position otherwise leg.navaid.position, leg.distance)
      lost: not_assessed("the {leg.path} leg of the missed approach never comes to its end")
    cases:
      - when: leg.path == "AF"
        value: arc_track(leg.arc_centre, turn.end, leg.fix.position, leg.turn)
      - when: leg.path in ["CF", "DF", "TF"]
        value: track_between(turn.end, joining_point(flown, leg))
      - when: ends_at_altitude(leg)
        value: stretch(ahead, 0 NM, max(climb_length(leg.altitude) - flown.length - turn.length, 10 ft))
      - when: leg.path in ["CI", "VI"] and count(intersections(ahead, next_course)) > 0
        value: track_between(turn.end, first(intersections(ahead, next_course)))
      - when: leg.path in ["CI", "VI"]
        reading: From the assumed turn the heading does not meet the next course, so that is joined from the turn's end.
        value: stretch(ahead, 0 NM, 10 ft)
      - when: leg.path in ["CR", "VR"]
        value: if_applicable(track_between(turn.end, first(intersections(ahead, radial))), lost)
      - value: if_applicable(track_between(turn.end, first(ranged)), lost)

  with_leg(flown, leg):
    cite: Vol 1 275c
    says: The path so far, and one more leg.
    takes: {flown: track}
    let:
      line: leg_straight(flown, leg)
      onward: joined(flown, leg_turn(flown, leg), line)
    cases:
      - when: leg.path in ["CF", "TF"] and distance(line.end, leg.fix.position) > 10 ft
        value: joined(onward, track_between(line.end, leg.fix.position))
      - value: onward

  path_after(legs_flown):
    cite: Vol 1 275c
    says: The path from the start line, after the straight climb and a number of legs.
    takes: {legs_flown: number}
    value: >-
      fold(flown from straight_climb over l in [r for r in route_legs where place_of(route_legs, r) <= legs_flown]
      by with_leg(flown, l))

  flown_track:
    cite: Vol 1 275c
    says: The assumed flight path, to the clearance limit.
    report: true
    draw: route
    value: path_after(count(route_legs))

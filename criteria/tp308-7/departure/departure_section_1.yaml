# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203a and section 1 of 1203b and c: the straight part of a route.
study: departure
for: route
module: departure_section_1
template: true

rules:
  initial_track:
    cite: Vol 1 1203a(1)
    says: The initial course, from the DER or from abeam it.
    gives: track
    cases:
      - when: applies(straight_leg)
        value: course_from_der(straight_leg)
      - when: count(climb_legs) > 0
        value: opening_track
      - value: extended_centreline

  der_line:
    cite: Vol 1 1203a(1)
    says: The start of the area, which reaches 500 ft beyond both the centreline and the course.
    let:
      offset: right_of(initial_track.start, extended_centreline)
    value: >-
      track_between(position_on(extended_centreline, 0 ft, min(offset, 0 ft) - der_half_width),
      position_on(extended_centreline, 0 ft, max(offset, 0 ft) + der_half_width))

  beginning_width:
    cite: Vol 1 1203a(1)
    says: The width of the area at the DER.
    report: true
    gives: ft
    value: der_line.length

  opening_track:
    cite: Vol 1 1203
    says: The heading or course of the opening climb, which has no guidance.
    gives: track
    value: track_from(runway.end, last(climb_legs).coded_bearing, 100 NM)

  opening_end:
    cite: Vol 1 1203c
    says: Where a distance, a radial or the next course ends that climb.
    gives: position
    let:
      ending: last(climb_legs)
      dme: ending.navaid.dme_position otherwise ending.navaid.position
      radial: true_bearing(ending.radial, ending.navaid.variation)
    cases:
      - when: ending.path in ["CD", "VD"]
        value: >-
          first(range_crossings(opening_track, dme, ending.distance))
          otherwise missing("the {ending.path} leg never comes to its distance from its navaid")
      - when: ending.path in ["CR", "VR"]
        value: >-
          first(intersections(opening_track, track_from(ending.navaid.position, radial, 200 NM)))
          otherwise missing("the {ending.path} leg meets no radial")
      - value: >-
          first(intersections(opening_track, course_leg.course_line))
          otherwise missing("the {ending.path} leg meets no course")

  opening_run:
    cite: Vol 1 1203
    says: The distance that is flown before the course of a straight departure gives guidance.
    gives: NM
    cases:
      - when: count(climb_legs) == 0
        value: 0 NM
      - when: last(climb_legs).path in ["CD", "VD", "CR", "VR"]
        value: max(longest_climb_run, along(opening_end, opening_track))
      - value: longest_climb_run

  turning_fix:
    cite: Vol 1 1203c
    says: Where the straight part ends, if a fix, a distance or a radial marks it.
    gives: position
    value: initial_track.end if applies(straight_leg) else opening_end

  climb_heights:
    cite: Vol 1 1203c
    says: The heights above the DER that the opening climb must reach.
    value: '[l.altitude - der_elevation for l in climb_legs where l.path in ["CA", "VA", "FA"]]'

  climb_run:
    cite: Vol 1 1203c
    says: The distance to the highest of them at the standard gradient, and at least that to the earliest turn.
    value: max([initial_climb_length] + [run_to_climb(h) for h in climb_heights])

  longest_climb_run:
    cite: Vol 1 1203c
    says: The distance by which that climb is certainly made, and at least 2 NM.
    value: max([first_splay_length] + [longest_run_to_climb(h) for h in climb_heights])

  fix_run:
    cite: Vol 1 1203c
    says: The distance to the turning fix.
    value: along(turning_fix, initial_track)

  section_1_length:
    cite: Vol 1 1203c(1)(a)
    says: The distance from the DER to the end of section 1.
    report: true
    gives: NM
    let:
      course: course_leg.course_line
      angle: abs(bearing_on(course, along(turning_fix, course)) - bearing_on(initial_track, fix_run))
    cases:
      - when: construction == "straight"
        cite: Vol 1 1206
        value: min(initial_track.length, run_to_en_route(der_elevation))
      - when: turn_trigger in ["at once", "altitude"]
        cite: Vol 1 1203b(1)(a)
        value: climb_run
      - when: turn_trigger == "intercept"
        cite: Vol 1 1203c(1)(c)
        says: It ends where the flight track leaves the centreline to join the radial.
        value: max(fix_run - track_radius(altitude_after(fix_run)) * tan(angle / 2), 0.1 NM)
      - value: fix_run

  turning_fix_error:
    cite: Vol 1 1203c(1)(b)
    says: The error of the fix that ends section 1.
    let:
      ending: straight_leg if applies(straight_leg) else last(climb_legs)
    value: fix_error(ending, stretch(initial_track, 0 NM, fix_run))

  turns_at_altitude:
    cite: Vol 1 1203c(1)(b)
    says: Whether section 1 ends at an altitude rather than at a place.
    value: turn_trigger in ["at once", "altitude"]

  earliest_turn:
    cite: Vol 1 1203c(1)(b)
    says: How far from the DER the inner boundary begins.
    gives: NM
    cases:
      - when: turns_at_altitude
        value: 0 NM
      - when: turn_trigger == "intercept"
        cite: Vol 1 1203c(1)(c)
        value: max(section_1_length - 1 NM, 0 NM)
      - value: max(section_1_length - turning_fix_error - 1 NM, 0 NM)

  latest_turn:
    cite: Vol 1 1203c(1)(b)
    says: How far from the DER the outer boundary begins. No turn is begun before the opening climb is made.
    gives: NM
    cases:
      - when: turns_at_altitude
        value: longest_climb_run
      - when: turn_trigger == "intercept"
        cite: Vol 1 1203c(1)(c)
        value: max(fix_run, longest_climb_run)
      - value: max(section_1_length + turning_fix_error, longest_climb_run)

  localizer_area(run):
    cite: Vol 1 1203a(1)(a)
    says: Zone 1, joined to the width that the localizer's final approach area has at 10 NM.
    reading: That width is the outer edge of the Y surface, 10 NM from the DER. Beyond, the edge of Y is followed.
    takes: {run: NM}
    let:
      stations: '[0 NM, 2 NM, 10 NM, 500 NM]'
      widths: '[der_half_width, splay_half_width(2 NM), y_half_width(10 NM), y_half_width(500 NM)]'
      used: '[s for s in stations where s < run] + [run]'
      along_course: corridor(initial_track, used, [interpolate(s, stations, widths) for s in used])
    value: union(along_course, splays(min(run, 2 NM)))

  splays(run):
    cite: Vol 1 1203a(1)
    says: The splays about the centreline and about the course, with the ground between them, cut square to the course.
    takes: {run: NM}
    let:
      both: hull(splay_along(extended_centreline, 1.2 * run), splay_along(initial_track, run))
    value: side_of(both, position_on(initial_track, run), bearing_on(initial_track, run) + 90 deg, "right")

  opening_area(run):
    cite: Vol 1 1203a(1)
    says: The splay about an opening climb, up to a distance along the course that follows it.
    reading: A navaid's area does not narrow the splay before it gives guidance. The splay then closes at 15 degrees.
    takes: {run: NM}
    gives: area
    let:
      width: splay_half_width(opening_run) + abeam(position_on(opening_track, opening_run), initial_track)
      on_course: position_on(initial_track, opening_run + width / tan(departure_splay))
      whole: hull(splay_along(opening_track, opening_run), on_course)
    cases:
      - when: count(climb_legs) == 0
        value: nowhere()
      - value: side_of(whole, position_on(initial_track, run), bearing_on(initial_track, run) + 90 deg, "right")

  straight_area(run):
    cite: Vol 1 1203a(1)
    says: The splay, until it meets the area of the navaid that gives the course.
    takes: {run: NM}
    let:
      navaid: straight_leg.guiding_navaid
    cases:
      - when: not applies(straight_leg)
        value: splays(run)
      - when: navaid.type in ["LOC", "LOC/DME"]
        value: union(localizer_area(run), opening_area(run))
      - value: >-
          union(overlap(splays(run), guided_area(stretch(initial_track, -1 NM, run), straight_leg)), opening_area(run))

  section_1_area:
    cite: Vol 1 1203a(1)
    says: The straight area up to the end of section 1. A straight departure keeps the en route width once it has it.
    value: >-
      union(straight_area(section_1_length), first_en_route_area(false) if construction == "straight" else nowhere())

  across_straight_area(run):
    cite: Vol 1 1203c(2)(b)
    says: The last foot of the straight area at a distance from the DER.
    takes: {run: NM}
    let:
      station: max(run, 2 ft) - 1 ft
    value: >-
      side_of(straight_area(station + 1 ft), position_on(initial_track, station),
      bearing_on(initial_track, station) + 90 deg, "left")

  straight_edge(run, sign):
    cite: Vol 1 1203c(1)(b)
    says: The right (1) or left (-1) edge of the straight area.
    takes: {run: NM, sign: number}
    value: nearest_point(across_straight_area(run), position_on(initial_track, run, sign * (10 NM + run)))

  section_1:
    cite: Vol 1 1203a(2)
    says: Its surface rises from the DER in the direction of departure, as far as a turn at an altitude may start.
    let:
      turns_later: construction != "straight" and turns_at_altitude and latest_turn > section_1_length
      ground: straight_area(latest_turn) if turns_later else section_1_area
    value: >-
      departure_section(name = "{name} section 1", ground = ground, der_elevation = der_elevation,
      origins = [surface_origin(edge = der_line, elevation = der_elevation)],
      tracks = [extended_centreline, initial_track])

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendices 2 and 3: where one of the simultaneous approaches lies. A station is a distance past the study's
# own threshold, and an offset is to the right of its runway.
study: approach
for: parallel_final

rules:
  is_own:
    cite: Vol 3 App 2 1.0
    says: Whether this is the approach that the study describes.
    value: not given(other)

  threshold_station:
    cite: Vol 3 App 3 6.5
    says: The station of its threshold.
    gives: ft
    value: along(landing_runway.threshold, landing_centreline)

  offset_of(line, station):
    cite: Vol 3 App 2 7.0
    says: The offset of a straight line at a station.
    takes: {line: track, station: ft}
    gives: ft
    let:
      abeam_there: position_on(line, along(position_on(landing_centreline, station), line))
    value: right_of(abeam_there, landing_centreline)

  course_offset(station):
    cite: Vol 3 App 2 7.0
    says: That of its final approach course.
    takes: {station: ft}
    value: offset_of(inbound, station)

  runway_offset(station):
    cite: Vol 3 App 3 4.3
    says: That of its runway's centreline.
    takes: {station: ft}
    value: offset_of(track_between(landing_runway.threshold, landing_runway.end), station)

  angle_of(line):
    cite: Vol 3 App 3 3.0
    says: How far to the right of the study's runway a line points, where it passes the airport.
    takes: {line: track}
    gives: deg
    value: bearing_on(line, along(runway.threshold, line)) - landing_centreline.start_bearing

  runway_angle:
    cite: Vol 3 App 2 1.0
    says: That angle for its runway.
    value: angle_of(track_between(landing_runway.threshold, landing_runway.end))

  has_offset_course:
    cite: Vol 3 App 3 6.6
    says: Whether its course is not along its runway.
    value: precision_is_offset if is_own else given(other.offset)

  zone_elevation:
    cite: Vol 3 App 2 8.0
    says: The elevation of its touchdown zone.
    gives: ft
    cases:
      - when: given(landing_runway.touchdown_zone_elevation)
        value: landing_runway.touchdown_zone_elevation
      - assumes: The study gives no touchdown zone elevation, so the zone is taken to be as high as the airport.
        value: max(airport.elevation, landing_runway.threshold_elevation)

  glidepath_altitude:
    cite: Vol 3 App 2 4.1
    says: The altitude at which its glidepath is joined.
    gives: ft
    value: intercept_altitude if is_own else other.intercept_altitude

  localizer_altitude:
    cite: Vol 3 App 3 4.1
    says: The highest altitude that is stated between its localizer intercept and there.
    gives: ft
    let:
      own: '[l.altitude for l in approach_legs where given(l.altitude) and ("IF" in l.role or l in intermediate_legs)]'
    value: max([glidepath_altitude] + (own if is_own else [other.joining_altitude otherwise glidepath_altitude]))

  fix_station:
    cite: Vol 3 App 3 4.3
    says: The station of its PFAF.
    gives: ft
    value: >-
      threshold_station + gpi_distance(path.crossing_height, path.angle)
      - gpi_to_intercept(glidepath_altitude - landing_runway.threshold_elevation, path.angle)

  # The missed approach

  missed_turns:
    cite: Vol 3 App 2 8.0
    says: Its first change of course, positive to the right. The study's own can differ between aircraft categories.
    gives: list of deg
    let:
      change: true_bearing(other.missed_course, airport.variation) - landing_centreline.start_bearing
    cases:
      - when: is_own and not given(missed_approach)
        value: missing("the study has no missed approach")
      - when: is_own
        value: >-
          [s.turn_side * s.turn_angle if s.is_turning else s.first_straight.end_bearing - s.start_bearing
          for s in precision_missed_approaches]
      - when: not given(other.missed_turn) or abs(change) <= 15 deg
        value: '[change]'
      - value: '[mod(change, 360 deg) if other.missed_turn == "right" else -mod(-change, 360 deg)]'

  turns:
    cite: Vol 3 App 2 8.2
    says: Whether that is more than a straight missed approach allows.
    value: any(abs(t) > 15 deg for t in missed_turns)

  missed_turn_altitude:
    cite: Vol 3 App 2 8.0
    says: The altitude at which the turn is specified.
    when: turns
    gives: ft
    value: fastest_missed_approach.coded_climb_altitude if is_own else other.turn_altitude

  turn_station:
    cite: Vol 3 App 3 8.0
    says: Where the turn starts. That is never before the end of section 1, which is more than the 1.5 NM asked.
    reading: The text does not place the turn. It is where chapter 3 starts it, for the other runways from a 200 ft DH.
    gives: ft
    let:
      decision_altitude: zone_elevation + 200 ft
      decision: (decision_altitude - landing_runway.threshold_elevation - path.crossing_height) / tan(path.angle)
      extension: 30.39 * max(missed_turn_altitude - decision_altitude - 200 ft, 0 ft) if turns else 0 ft
    cases:
      - when: is_own
        value: max(along(s.straight_climb.end, landing_centreline) for s in precision_missed_approaches)
      - value: threshold_station - decision + section_1a_length + section_1b_length + extension

  turned_by(station, turn):
    cite: Vol 3 App 3 4.3
    says: How much of a turn is made by a station, on the radius of the fastest category.
    takes: {station: ft, turn: deg}
    gives: deg
    let:
      swept: asin(clamp((station - turn_station) / fastest_missed_approach.flight_path_radius, 0, 1))
    value: clamp(turn, -swept, swept)

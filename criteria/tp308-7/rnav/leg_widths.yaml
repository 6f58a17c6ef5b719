# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.2 to 7.1.4: where the en route width narrows. A station is a distance along the leg from its start.
study: approach
module: rnav_leg_widths
for: leg

rules:
  rnav_route_half_width(is_en_route):
    cite: Vol 2 7.1.2a
    says: The primary half-width outside a taper.
    takes: {is_en_route: boolean}
    value: rnav_half_width(is_en_route)

  rnav_route_secondary_width(is_en_route):
    cite: Vol 2 7.1.2a
    says: The secondary width there.
    takes: {is_en_route: boolean}
    value: rnav_secondary_width(is_en_route)

  rnav_route_taper:
    cite: Vol 2 7.1.3
    says: The length of the taper.
    value: rnav_taper_length

  rnav_range_crossings:
    cite: Vol 2 7.1.3
    says: The stations at which the leg is 30 NM from the airport.
    gives: list of NM
    value: >-
      [] if is_reversal else [along(p, track) for p in range_crossings(track, airport.position, rnav_terminal_range)]

  rnav_is_before_last_crossing:
    cite: Vol 2 7.1.2b
    says: Whether the leg ends before its route narrows, which is on coming within 30 NM for the last time.
    let:
      crosses_later: >-
        distance(end_position, airport.position) > rnav_terminal_range
        or any(count(l.rnav_range_crossings) > 0 for l in legs_ahead where l.flight_phase != "final")
    cases:
      - when: flight_phase == "feeder" and not feeders_narrow
        reading: >-
          Table 7-1-2 narrows a feeder within 30 NM, and 7.1.2b gives it the en route width at any distance. It is kept
          wide, and the taper follows it. A study chooses the table with `feeders_narrow`.
        value: "true"
      - when: flight_phase == "feeder"
        cite: Vol 2 7.1.17
        assumes: The study narrows its feeders within 30 NM by Table 7-1-2, though 7.1.2b would keep them wide.
        value: crosses_later
      - value: crosses_later

  rnav_taper_long_past:
    cite: Vol 2 7.1.3
    says: A station so far back that a taper from it is over before the leg's area starts.
    value: -rnav_route_taper - rnav_along_track_tolerance("en-route")

  rnav_earliest_taper:
    cite: Vol 2 7.1.3
    says: The station of the last crossing, or that at which a turn or a taper from an earlier leg allows it to start.
    gives: NM
    let:
      carried: '[l.rnav_taper_carried for l in arriving_legs where l.is_flown]'
    value: max([rnav_taper_long_past] + rnav_range_crossings + carried)

  rnav_ends_wide:
    cite: Vol 2 7.1.3
    says: Whether the leg keeps the en route width to its end. A taper that would run into a turn or an RF fix waits.
    gives: boolean
    cases:
      - when: rnav_is_before_last_crossing
        value: "true"
      - when: is_reversal
        value: "false"
      - value: rnav_earliest_taper + rnav_route_taper > track.length and (rnav_turns or rnav_meets_arc)

  rnav_taper_carried:
    cite: Vol 2 7.1.3
    says: How far after the leg's fix the taper may start. It is negative where the taper has started.
    gives: NM
    cases:
      - when: rnav_ends_wide
        value: rnav_turn_reach
      - when: is_reversal
        value: rnav_taper_long_past
      - value: rnav_earliest_taper - track.length

  rnav_taper_stations:
    cite: Vol 2 7.1.3
    says: Where the taper starts and ends. Along an RF leg it is as long as along a straight one (7.1.4).
    gives: list of NM
    let:
      start: track.length + rnav_end_tolerance if rnav_ends_wide else rnav_earliest_taper
    value: '[start, start + rnav_route_taper]'

  rnav_half_width_at(station):
    cite: Vol 2 7.1.2a
    says: The primary half-width at a station.
    takes: {station: NM}
    value: interpolate(station, rnav_taper_stations, [rnav_route_half_width(true), rnav_route_half_width(false)])

  rnav_secondary_width_at(station):
    cite: Vol 2 7.1.2a
    says: The secondary width at a station.
    takes: {station: NM}
    value: >-
      interpolate(station, rnav_taper_stations, [rnav_route_secondary_width(true), rnav_route_secondary_width(false)])

  rnav_is_fixed_track:
    cite: Vol 2 7.1.15
    says: Whether the leg is a TF or RF leg, or a CF leg whose course runs from the fix before.
    value: >-
      path in ["TF", "RF"]
      or (path == "CF" and (abs(coded_bearing - track.end_bearing) <= same_course_tolerance otherwise false))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.1 and 4.2: where a leg runs, how wide it is, and the turn on to it.
study: departure
for: departure_leg

rules:
  is_initial_climb:
    cite: Vol 2 4.3.11
    says: Whether this is the climb from the runway.
    gives: boolean
    value: not given(previous)

  ends_at_fix:
    cite: Vol 2 4.3.11
    says: Whether the leg ends at its fix.
    gives: boolean
    value: ica_ends_at == "fix" if is_initial_climb else leg.path in ["TF", "CF", "DF", "RF"]

  is_constructed:
    cite: Vol 2 4.3.1
    says: Whether the chapter constructs this leg and all those before it.
    gives: boolean
    let:
      line: track_between(previous.end_position, leg.fix.position)
    cases:
      - {when: is_initial_climb, value: "true"}
      - {when: not previous.is_constructed, value: "false"}
      - when: previous.is_initial_climb and not previous.ends_at_fix
        value: leg.path == ("DF" if ica_ends_at == "altitude" else "CF")
      - {when: not previous.ends_at_fix, value: "false"}
      - when: leg.path == "FM"
        value: leg.fix == previous.leg.fix
      - when: leg.path not in ["TF", "CF", "DF", "RF"] or distance(previous.end_position, leg.fix.position) < 100 ft
        value: "false"
      - reading: A CF leg whose course is within 2 degrees of the line between its fixes is drawn on both.
        value: leg.path != "CF" or abs(leg.coded_bearing - line.end_bearing) <= 2 deg

  entry:
    cite: Vol 2 4.3.1
    says: How the leg is entered.
    gives: one of runway, climb to direct, intercept, fly-by, fly-over, fly-over to direct
    cases:
      - {when: is_initial_climb, value: '"runway"'}
      - when: not previous.ends_at_fix
        value: '"climb to direct" if leg.path == "DF" else "intercept"'
      - when: previous.leg.fly_over
        value: '"fly-over to direct" if leg.path == "DF" else "fly-over"'
      - when: previous.is_initial_climb and leg.path != "RF"
        cite: Vol 2 4.3.11
        value: '"intercept"'
      - value: '"fly-by"'

  is_direct:
    cite: Vol 2 4.3.10a
    says: Whether the aircraft turns until it heads for the fix. After a fly-by fix, a DF leg is flown as a TF leg.
    gives: boolean
    value: entry in ["climb to direct", "fly-over to direct"]

  end_position:
    cite: Vol 2 4.1.3
    says: Where the leg ends.
    gives: position
    value: leg.fix.position if ends_at_fix else track.end

  track:
    cite: Vol 2 4.1.3
    says: The nominal track. That of a DF leg starts with the latest turn.
    gives: track
    value: last(direct_paths) if is_direct else plotted_track

  plotted_track:
    cite: Vol 2 4.1.3
    says: The leg as it is plotted from fix to fix.
    gives: track
    cases:
      - when: is_initial_climb
        value: stretch(ica_centreline, 0 NM, ica_length)
      - when: leg.path == "RF"
        value: arc_track(leg.centre.position, previous.end_position, leg.fix.position, leg.turn)
      - when: leg.path == "FM"
        says: A course with no end is drawn until its surface is at the en route altitude.
        value: track_from(leg.fix.position, leg.coded_bearing, run_to_en_route(ica_start_elevation))
      - value: track_between(previous.end_position, leg.fix.position)

  fix_to_fix:
    cite: Vol 2 4.1.6
    says: The straight length of the leg.
    gives: NM
    value: distance(track.start, track.end)

  run_flown:
    cite: Vol 2 4.2.1
    says: The distance along the nominal track from the ICA baseline to the leg's end.
    gives: NM
    value: track.length + (0 NM if is_initial_climb else previous.run_flown)

  arrival_courses:
    cite: Vol 2 4.1.4
    says: The course at the leg's end. A DF leg has one for its earliest turn and one for its latest.
    gives: list of degT
    value: '[p.end_bearing for p in direct_paths] if is_direct else [track.end_bearing]'

  change_from(course):
    cite: Vol 2 4.1.4
    says: The change from an arrival course on to this leg, positive to the right.
    takes: {course: degT}
    gives: deg
    value: plotted_track.start_bearing - course

  turn_angle:
    cite: Vol 2 4.1.4
    says: The greatest such change.
    gives: deg
    value: max(abs(change_from(c)) for c in previous.arrival_courses)

  turning_courses:
    cite: Vol 2 4.3.1
    says: The arrival courses from which a turn is constructed.
    gives: list of degT
    value: '[c for c in previous.arrival_courses where rnav_is_a_turn(change_from(c))]'

  end_altitude:
    cite: Vol 2 4.2.1
    says: The altitude for which the turn at the leg's end is drawn.
    reading: At 500 ft/NM a VA leg ends before the ICA does. The DF leg is measured from there, if that is longer.
    gives: ft
    let:
      start: der_elevation if is_initial_climb else previous.end_altitude
      sooner: min((start - der_elevation) / (500 ft/NM), ica_length)
      run: max(track.length, path_from(sooner).length) if entry == "climb to direct" else track.length
      low: clamp((10000 ft - start) / (500 ft/NM), 0 NM, run)
      projected: projected_departure_altitude(start, low, run - low)
    cases:
      - when: is_initial_climb and ica_ends_at == "altitude"
        cite: Vol 2 4.3.12
        value: ica_turn_altitude
      - when: not ends_at_fix
        value: projected
      - reading: A published gradient or crossing altitude that is higher than the projection takes its place.
        value: >-
          min(max(projected, least_altitude_after(run_flown), leg.altitude otherwise projected),
          leg.highest_altitude otherwise 60000 ft)

  speed_limits:
    cite: Vol 2 4.2.2
    says: The limits that hold in the turn on to this leg.
    reading: A limit on the leg before counts only at a fly-by fix. Any other turn starts where that limit ends.
    gives: list of kt
    value: >-
      ([speed_limit] otherwise []) + ([leg.speed] otherwise [])
      + (([previous.leg.speed] otherwise []) if entry == "fly-by" else [])

  indicated_airspeed:
    cite: Vol 2 4.2.2
    says: The speed of the fastest category in that turn.
    gives: kt
    value: min([max(rnav_indicated_airspeed("departure", c, previous.end_altitude) for c in categories)] + speed_limits)

  radius_for(change):
    cite: Vol 2 4.2.4
    says: The radius of that turn. Only a fly-by turn may be designed for more than the standard bank.
    takes: {change: deg}
    gives: NM
    let:
      altitude: previous.end_altitude
      wanted: previous.leg.design_bank otherwise rnav_standard_bank
      limit: rnav_greatest_fly_by_bank(change, max(altitude - airport.elevation, 500 ft), leg.rnp otherwise 1 NM)
      bank: min(wanted, limit if entry in ["fly-by", "intercept"] else rnav_standard_bank)
    value: rnav_fix_turn_radius(indicated_airspeed, altitude, airport.elevation, bank, change)

  radius:
    cite: Vol 2 4.2.4
    says: The radius for the greatest change of course.
    gives: NM
    value: radius_for(max(turn_angle, 0.03 deg))

  arc_bank:
    cite: Vol 2 4.2.5
    says: The bank that an RF leg needs at its end.
    gives: deg
    let:
      fastest: max(rnav_indicated_airspeed("departure", c, end_altitude) for c in categories)
      speed: min(fastest, speed_limit otherwise fastest, leg.speed otherwise fastest)
    value: rf_bank_angle(speed, end_altitude, airport.elevation, distance(leg.centre.position, leg.fix.position))

  anticipation_for(change):
    cite: Vol 2 4.2.6
    says: The distance of turn anticipation (DTA).
    takes: {change: deg}
    gives: NM
    cases:
      - when: entry not in ["fly-by", "intercept"] or not rnav_is_a_turn(change)
        value: 0 NM
      - when: abs(change) > 135 deg
        value: not_assessed("the turn on to {name} is too sharp to be drawn as a fly-by turn")
      - value: rnav_turn_anticipation(radius_for(change), change)

  widening_station:
    cite: Vol 2 4.1.7
    says: How far along the leg the en route width starts. From the first crossing of 30 NM it stays.
    gives: NM
    let:
      crossing: first(range_crossings(track, airport.position, rnav_terminal_range))
    cases:
      - when: is_initial_climb
        value: 1000 NM
      - when: previous.ends_wide
        cite: Vol 2 4.3.24
        value: -1000 NM
      - when: leg.on_airway
        cite: Vol 2 4.3.25
        reading: The airway's width starts an along-track tolerance before the fix at which it is joined.
        value: -1000 NM
      - value: if_applicable(along(crossing, track), 1000 NM)

  ends_wide:
    cite: Vol 2 4.1.7
    says: Whether the leg has the en route width at its end.
    gives: boolean
    value: widening_station <= track.length

  end_tolerance:
    cite: Vol 2 4.1.2
    says: The along-track tolerance (ATT) at the leg's end.
    gives: NM
    value: rnav_along_track_tolerance("en-route" if ends_wide else "terminal") if ends_at_fix else 0 NM

  end_half_width(with_secondary):
    cite: Vol 2 4.1.7
    says: Half the width there. A DF leg is primary area from edge to edge (4.3.15).
    takes: {with_secondary: boolean}
    gives: NM
    value: rnav_half_width(ends_wide) + (rnav_secondary_width(ends_wide) if with_secondary or is_direct else 0 NM)

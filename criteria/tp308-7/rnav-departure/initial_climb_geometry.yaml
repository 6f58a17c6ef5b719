# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix B and 4.3.11 to 4.3.14: the initial climb area (ICA), and all else that moves with its centreline.
study: departure
template: true

rules:
  ica_centreline:
    cite: Vol 2 App B 1a(1)
    says: The extended centreline from the ICA baseline, which is at the DER or at the end of a clearway.
    gives: track
    value: stretch(extended_centreline, runway.clearway, runway.clearway + 1 NM)

  ica_edge(run, sign):
    cite: Vol 2 App B 1b(2)
    says: The right (1) or left (-1) edge of the splay at a distance from the baseline.
    takes: {run: NM, sign: number}
    gives: position
    value: position_on(ica_centreline, run, sign * splay_half_width(run))

  ica_baseline:
    cite: Vol 2 App B 1a(1)
    says: The line from which the ICA starts.
    gives: area
    value: track_between(ica_edge(0 NM, -1), ica_edge(0 NM, 1))

  intercept_run:
    cite: Vol 2 4.3.13
    says: The distance to where the centreline meets the course of the CF leg.
    gives: NM
    let:
      joined_leg: opening_leg if climb_is_implied else after(legs, opening_leg)
      crossing: first(intersections(stretch(ica_centreline, 100 ft, 50 NM), joined_leg.course_line))
    cases:
      - when: if_applicable(joined_leg.path != "CF", true)
        value: not_assessed("a {opening_leg.path} leg must be followed by a CF leg")
      - value: >-
          if_applicable(along(crossing, ica_centreline),
          not_assessed("the extended centreline does not meet the course to {joined_leg.fix}"))

  ica_length:
    cite: Vol 2 App B 1b(1)
    says: The length of the ICA.
    report: true
    gives: NM
    cases:
      - when: ica_ends_at == "altitude"
        cite: Vol 2 4.3.12
        value: run_to_altitude(ica_turn_altitude)
      - when: ica_ends_at == "intercept"
        cite: Vol 2 4.3.13
        value: intercept_run
      - cite: Vol 2 4.3.11
        reading: The splay goes on from the earliest turning point to the fix, under the same surface.
        value: along(opening_leg.fix.position, ica_centreline)

  ica_area:
    cite: Vol 2 4.3.14
    says: The ICA, all of which is primary area.
    gives: area
    let:
      splay: splay_along(ica_centreline, ica_length)
      direct: track_between(ica_centreline.start, opening_leg.fix.position)
      line: opening_leg.course_line if opening_leg.path == "CF" and ica_is_on_runway_heading else direct
      course: stretch(line, along(ica_centreline.start, line), line.length)
    cases:
      - when: ica_ends_at == "fix" and max(abeam(p, ica_centreline) for p in [course.start, course.end]) > 10 ft
        cite: Vol 2 App B 1b(2)
        reading: The course to the first fix is not quite the centreline, so the area holds the splay about each.
        value: hull(splay, splay_along(course, course.length))
      - value: splay

  ica_and_runway:
    cite: Vol 2 4.4.1
    says: The ICA and the centreline back to the DRP, from anywhere on which an aircraft may turn.
    gives: area
    let:
      back: along(departure_reference_point, extended_centreline)
    value: union(ica_area, corridor(extended_centreline, [min(back, -1 ft), runway.clearway + 10 ft], [5 ft, 5 ft]))

  early_turn_elevation:
    cite: Vol 2 4.4.1
    says: The elevation of the surface at the end of the ICA, from which it rises outside the ICA.
    reading: >-
      A published gradient shortens the ICA and steepens its surface, which Volume 1, 203b keeps at 76 percent of the
      climb. Behind the DRP the text starts from the turn altitude itself, which would leave no clearance there, so
      this lower elevation serves on all sides.
    gives: ft
    let:
      earliest: airport.elevation + earliest_turn_height if climb_is_implied else ica_turn_altitude
      slope: departure_slope * standard_departure_gradient / design_gradient
      run: min(ica_length, run_to_altitude(earliest))
      steep: min(run, run_to_altitude(gradient_ends_below(earliest)))
    value: ica_end_elevation(ica_end_elevation(ica_start_elevation, steep, slope), run - steep, departure_slope)

  earliest_turn_run:
    cite: Vol 2 4.5.2
    says: Where the fastest climb reaches the turn altitude. It is negative before the baseline.
    gives: NM
    let:
      drp: along(departure_reference_point, ica_centreline)
      der: -runway.clearway
      at_der: airport.elevation + (der - drp) * 1100 ft/NM
      low: max(min(ica_turn_altitude, 10000 ft) - at_der, 0 ft)
      run: der + low / (500 ft/NM) + (ica_turn_altitude - at_der - low) / (350 ft/NM)
    cases:
      - when: at_der >= ica_turn_altitude
        value: drp + max(ica_turn_altitude - airport.elevation, 0 ft) / (1100 ft/NM)
      - value: min(run, ica_length)

  turn_point_runs:
    cite: Vol 2 4.5.3
    says: Each tenth of a mile from there, and the latest turning point, where the ICA ends.
    gives: list of NM
    value: steps(earliest_turn_run, ica_length, 0.1 NM) + [ica_length]

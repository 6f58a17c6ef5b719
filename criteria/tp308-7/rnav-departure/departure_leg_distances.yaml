# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.4.1: how far an aircraft must fly to reach a place in a leg's area. Each leg is entered through a gate.
study: departure
for: departure_leg

rules:
  turns_from_runway:
    cite: Vol 2 4.4.1
    says: Whether the first turn may start anywhere from the DRP to the end of the ICA.
    gives: boolean
    cases:
      - {when: is_initial_climb, value: "false"}
      - {when: not previous.is_initial_climb, value: previous.turns_from_runway}
      - value: entry == "climb to direct" or is_minimum_intercept

  ica_awaits_gradient:
    cite: Vol 2 4.3.12
    says: Whether that turn ends a VA leg that is drawn for the standard gradient, and that a steeper one would shorten.
    gives: boolean
    value: turns_from_runway and opening_leg.path in ["VA", "CA"] and design_gradient == standard_departure_gradient

  origin_edge:
    cite: Vol 2 4.4.1
    says: Where distances are measured from.
    gives: area
    value: ica_and_runway if turns_from_runway else ica_baseline

  origin_elevation:
    cite: Vol 2 4.4.1
    says: The elevation of the surface there.
    gives: ft
    value: early_turn_elevation if turns_from_runway else ica_start_elevation

  lead:
    cite: Vol 2 4.3.4a
    says: How far before the leg its earliest turning point lies.
    gives: NM
    value: previous.end_tolerance + max(anticipation_for(change_from(c)) for c in previous.arrival_courses)

  starts_at_origin:
    cite: Vol 2 4.4.1
    says: Whether the leg is entered from the origin itself.
    gives: boolean
    value: is_initial_climb or (previous.is_initial_climb and turns_from_runway)

  gate_corners:
    cite: Vol 2 4.4.1
    says: The corners of the gate through which the leg is entered, which is the line of its earliest turn.
    gives: list of position
    cases:
      - when: is_initial_climb
        value: '[ica_edge(0 NM, s) for s in [-1, 1]]'
      - when: starts_at_origin
        value: '[departure_reference_point] + [ica_edge(run, s) for run in [0 NM, ica_length] for s in [-1, 1]]'
      - when: previous.is_initial_climb
        value: '[ica_edge(max(ica_length - lead, 0 NM), s) for s in [-1, 1]]'
      - value: >-
          [position_on(course_through(previous.end_position, c),
          -previous.end_tolerance - anticipation_for(change_from(c)), s * previous.end_half_width(false))
          for c in previous.arrival_courses for s in [-1, 1]]

  gate:
    cite: Vol 2 4.4.1
    says: That gate.
    gives: area
    value: hull(gate_corners)

  run_to_gate:
    cite: Vol 2 4.4.1
    says: The least distance from the origin to the gate, through every gate before it.
    reading: >-
      Figure 4-4-2 is lost. The distance is the sum of the shortest lines from gate to gate, which no path in the
      primary area can undercut.
    gives: NM
    let:
      gaps: >-
        [distance_to(p, previous.gate) for p in gate_corners] + [distance_to(p, gate) for p in previous.gate_corners]
      in_order: previous.track.length + (0 NM if previous.is_initial_climb else previous.lead) - lead
    cases:
      - when: starts_at_origin
        value: 0 NM
      - when: meets(gate, previous.gate)
        value: previous.run_to_gate
      - value: previous.run_to_gate + max(min(min(gaps) - drawn_edge_margin, in_order), 0 NM)

  run_to(position):
    cite: Vol 2 4.4.1
    says: The shortest primary area distance to a place or, in the secondary area, to the primary boundary abeam it.
    gives: NM
    let:
      outside: distance_to(position, leg_primary)
      drawn: max(distance_to(position, origin_edge), run_to_gate + distance_to(position, gate))
      shortest: max(drawn - drawn_edge_margin, 0 NM)
      is_beside_leg: has_one_width and outside >= abeam(position, track) - rnav_half_width(ends_wide) - 10 ft
      along_leg: run_to_gate + along(position, track) - gate_station if is_beside_leg else 0 NM
    cases:
      - when: is_initial_climb
        cite: Vol 2 App B 1b(3)
        reading: Appendix B measures along the centreline, which is never more than the shortest distance of 4.4.1.
        value: max(along(position, ica_centreline), 0 NM)
      - when: is_direct
        value: shortest
      - cite: Vol 2 4.4.2
        reading: >-
          Beside a turn, the primary boundary is taken to be nearer than the obstacle by the whole distance between
          them, which can only lower the surface.
        value: max(shortest - outside, along_leg, 0 NM)

  run_ahead(position):
    cite: Vol 2 App B 1b(3)
    says: The least distance along the centreline to a place, or to the primary boundary beside it.
    gives: NM
    value: along(position, ica_centreline) - (0 NM if is_direct else distance_to(position, leg_primary))

  gate_station:
    cite: Vol 2 4.4.1
    says: How far along the leg the gate reaches.
    gives: NM
    value: max(along(p, track) for p in gate_corners)

  has_one_width:
    cite: Vol 2 4.1.7
    says: Whether the leg is straight, and as wide at its start as at its end.
    gives: boolean
    value: leg.path != "RF" and (widening_station <= 0 NM or not ends_wide)

  run_to_end:
    cite: Vol 2 4.4.1
    says: The least distance to the leg's end.
    gives: NM
    value: run_to_gate + max(distance_to(end_position, gate) - drawn_edge_margin, 0 NM)

  run_left:
    cite: Vol 2 4.3.27
    says: How far past the gate the surface reaches the en route altitude.
    gives: NM
    value: run_to_en_route(origin_elevation) - run_to_gate

  is_under_surface:
    cite: Vol 2 4.3.27
    says: Whether the leg is evaluated.
    reading: The evaluation goes on until the surface, not only the aircraft, is at the en route altitude, as in 1206.
    gives: boolean
    value: starts_at_origin or (previous.is_under_surface and run_left > 0 NM)

  gradient_flown:
    cite: Vol 2 4.4.3
    says: The gradient that is published for the runway from which the leg is flown.
    gives: ft/NM
    value: design_gradient

  reaches_en_route_altitude:
    cite: Vol 2 4.3.27
    says: Whether the slowest climb on the shortest path, or the leg's own altitude, reaches the en route altitude.
    gives: boolean
    let:
      before_origin: (origin_elevation - ica_start_elevation) / (departure_surface_share * design_gradient)
    value: >-
      not is_under_surface or least_altitude_after(before_origin + run_to_end) >= en_route_altitude
      or (leg.altitude >= en_route_altitude otherwise false)

  section:
    cite: Vol 2 4.4.1
    says: The leg's ground, as far as the surface goes. The ICA keeps its own surface.
    gives: departure_section
    let:
      reach: run_left + rnav_secondary_width(ends_wide)
      reached: overlap(leg_area, buffer(gate, reach)) if reach < 200 NM else leg_area
      ground: ica_area if is_initial_climb else without(reached, ica_area)
    value: >-
      departure_section(name = name, ground = ground, primary = leg_primary, rnav_leg = departure_leg,
      der_elevation = ica_start_elevation, origins = [surface_origin(edge = origin_edge, elevation = origin_elevation)],
      tracks = [ica_centreline] if is_initial_climb else [])

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6.4 and 8.6.8 to 8.6.10: the altitude at the IDF, and the climb from it.
study: departure
for: helicopter_departure

rules:
  idf_adjustment:
    cite: Vol 2 8.6.9a(1)
    says: The additions for precipitous terrain, and for an altimeter source more than 5 NM from the IDF.
    reading: Note 1 keeps the first to section 1, but 8.6.9b(2) starts the surface under all adjustments. Both are kept.
    gives: ft
    let:
      source: altimeter_site.position otherwise heliport.position
      range: distance(source, idf.position)
      difference: abs(altimeter_site.elevation - heliport.elevation) if given(altimeter_site) else 0 ft
      adverse: remote_altimeter_formula(range, max(difference, terrain_differential(idf.position, source)))
    cases:
      - when: range <= 5 NM
        value: precipitous_addition
      - when: not given(adverse_terrain)
        cite: Vol 1 323c(2)
        assumes: The study does not say whether terrain disturbs the pressure, so the greater adjustment is taken.
        value: precipitous_addition + adverse
      - when: adverse_terrain
        cite: Vol 1 323c(2)
        value: precipitous_addition + adverse
      - cite: Vol 1 323c(1)
        value: precipitous_addition + remote_altimeter_formula(range, difference)
    examples:
      - says: 23 ft for 10 NM, and 140 ft for the terrain.
        given: {idf: {name: IDF, position: 01 00 00N 040W}, heliport: {position: 00 50 00N 040W, elevation: 100 ft},
          terrain_differential: 1000 ft}
        expect: 160 ft

  idf_obstacle:
    cite: Vol 2 8.6.9a(3)
    says: The highest obstacle in the flat area, raised where its data misses the standard.
    report: true
    value: raised_for_accuracy(highest(o in obstacles(flat_area) where counts(o) by assumed_top(o)), "non-precision")

  minimum_idf_altitude:
    cite: Vol 2 8.6.9a(2)
    says: That obstacle with 250 ft and the adjustments, and no lower than the heliport.
    report: true
    minimum: true
    gives: ft
    let:
      cleared: if_applicable(assumed_top(idf_obstacle) + 250 ft + idf_adjustment, heliport.elevation)
    value: round_up(with_trees(max(cleared, heliport.elevation)), 100 ft)

  crossing_altitude:
    cite: Vol 2 8.6.9a(2)
    says: The altitude from which the climb starts.
    gives: ft
    value: idf_altitude if given(idf_altitude) else minimum_idf_altitude

  altitude_after(run):
    cite: Vol 2 8.6.4b(4)
    says: The altitude of the published climb at a distance from the IDF.
    takes: {run: NM}
    gives: ft
    value: so_far(crossing_altitude) + run * max(gradient otherwise 400 ft/NM, 400 ft/NM)

  outside_primary(position):
    cite: Vol 2 8.6.10b(3)
    says: The distance into the secondary area.
    gives: ft
    value: distance_to(position, primary_area)

  run_to(position):
    cite: Vol 2 8.6.10
    says: The shortest distance from line JK to a place or, in the secondary area, to the primary boundary beside it.
    reading: >-
      The straight line is measured, even where it leaves the area. Past the first turn, the primary boundary is taken
      to be nearer than an obstacle by the whole distance between them. Both can only lower the surface.
    gives: NM
    let:
      station: along(position, segment_1)
      is_beside: station <= segment_1.length and abeam(position, segment_1) <= full_width(true)
      path: distance_to(position, jk_line) - outside_primary(position)
    value: max(path, station - idf_radius if is_beside else 0 NM, 0 NM)

  surface_elevation(position):
    cite: Vol 2 8.6.8
    says: The surface rises at 20 to 1 from line JK, and at 6 to 1 across the secondary area.
    draw: surface
    gives: ft
    value: so_far(crossing_altitude) - 250 ft - idf_adjustment + run_to(position) / 20 + outside_primary(position) / 6

  height_through(obstacle):
    cite: Vol 2 8.6.9b(4)
    says: How far an obstacle rises through that surface.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  gradient_for(obstacle):
    cite: Vol 2 8.6.9b(7)
    says: The gradient that clears it.
    gives: ft/NM
    value: >-
      pins_climb_gradient(assumed_top(obstacle), run_to(obstacle), outside_primary(obstacle), idf_adjustment,
      so_far(crossing_altitude))

  altitude_to_clear(obstacle):
    cite: Vol 2 8.6.9b(7)
    says: The altitude at which it is cleared.
    gives: ft
    value: pins_altitude_over(assumed_top(obstacle), run_to(obstacle), outside_primary(obstacle), idf_adjustment)

  at_its_worst(obstacle):
    cite: Vol 2 8.6.9b(6)
    says: A controlling obstacle, moved and raised where its data misses the standard.
    let:
      sideways: position_doubt(obstacle, "intermediate")
      nearest: highest(o in displaced(obstacle, sideways) by height_through(o)) if sideways > 0 ft else obstacle
    value: raised_for_accuracy(nearest, "intermediate")

  deepest_obstacle:
    cite: Vol 2 8.6.8
    says: The obstacle that rises farthest through the surface, or comes nearest to it.
    value: highest(o in obstacles(sloping_ground) where counts(o) by height_through(o))

  obstacles_to_clear:
    cite: Vol 2 8.6.8
    says: That one, and those that need the steepest and the highest climb, where they rise through the surface.
    let:
      steepest: highest(o in obstacles(sloping_ground) where counts(o) and height_through(o) > 0 ft by gradient_for(o))
      tallest: >-
        highest(o in obstacles(sloping_ground) where counts(o) and height_through(o) > 0 ft by altitude_to_clear(o))
      found: '[deepest_obstacle] + ([steepest, tallest] if height_through(deepest_obstacle) > 0 ft else [])'
    value: '[o for o in [at_its_worst(each) for each in if_applicable(found, [])] where height_through(o) > 0 ft]'

  controlling_obstacle:
    cite: Vol 2 8.6.8
    says: The obstacle that sets the gradient or, under a clear surface, comes nearest to it.
    report: true
    value: if_applicable(highest(o in obstacles_to_clear by gradient_for(o)), deepest_obstacle)

  penetration:
    cite: Vol 2 8.6.8
    says: The most that an obstacle rises through the surface. Negative where it is clear.
    report: true
    gives: ft
    value: with_trees(height_through(at_its_worst(deepest_obstacle)))

  minimum_gradient:
    cite: Vol 2 8.6.9b(4)
    says: The least gradient that may be published.
    report: true
    minimum: true
    gives: ft/NM
    value: with_trees(max([400 ft/NM] + [gradient_for(o) for o in obstacles_to_clear]) * 1 NM) / 1 NM

  minimum_climb_to:
    cite: Vol 2 8.6.8
    says: The altitude to which that gradient is held.
    reading: The text gives no rounding. The altitude goes up to the next 100 ft.
    when: count(obstacles_to_clear) > 0
    report: true
    minimum: true
    gives: ft
    value: round_up(with_trees(max(altitude_to_clear(o) for o in obstacles_to_clear)), 100 ft)

  level_altitude_over(obstacle):
    cite: Vol 2 8.6.9b(5)
    says: The altitude that gives an obstacle, or its equivalent in the primary area, the en route clearance.
    gives: ft
    value: assumed_top(obstacle) - outside_primary(obstacle) / 6 + 1000 ft + en_route_mountain_addition(obstacle)

  minimum_level_altitude:
    cite: Vol 2 8.6.9b(5)
    says: The lowest altitude at which the climb may end.
    reading: The OEA of 8.6.5 includes the flat area, so its highest obstacle is given the same clearance.
    report: true
    minimum: true
    gives: ft
    let:
      top: highest(o in obstacles(sloping_ground) where counts(o) by level_altitude_over(o))
      over_slope: level_altitude_over(raised_for_accuracy(top, "intermediate"))
      over_flat: assumed_top(idf_obstacle) + 1000 ft + en_route_mountain_addition(idf_obstacle)
      needed: if_applicable([over_slope], []) + if_applicable([over_flat], [])
    value: round_up(with_trees(max(needed)), 100 ft)

  flight_track:
    cite: Vol 2 8.6.5
    says: The legs from the IDF.
    report: true
    draw: profile
    value: joined([w.track for w in waypoints])

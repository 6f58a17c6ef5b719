# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1210 to 1213: the visual climb over the airport (VCOA).
study: departure
for: visual_climb
module: visual_climb_over_airport

rules:
  visual_climb_radius(category):
    cite: Vol 1 1210
    says: The radius of the visual climb area, from Table 12-2.
    table:
      rows_by: category
      rows: {A: 2.3 NM, B: 2.5 NM, C: 2.7 NM, D: 3.3 NM, E: 5.5 NM}
    examples: [{given: {category: E}, expect: 5.5 NM}]

  primary_area:
    cite: Vol 1 1210
    says: The visual climb area (VCA) of the fastest category. It is an arc about each runway end, joined by tangents.
    report: true
    let:
      radius: max(visual_climb_radius(c) for c in categories)
      starts: '[position_on(track_between(r.threshold, r.end), 0 ft - r.displaced_threshold) for r in runways]'
    cases:
      - when: count(runways) == 0
        value: missing("the study lists no runways")
      - value: hull(circle(end, radius) for end in starts + [r.end for r in runways])

  visual_climb_clearance:
    cite: Vol 1 1211
    says: The clearance in the VCA, with the addition for precipitous terrain.
    value: 264 ft + precipitous_addition

  raised(obstacle, accuracy_class):
    cite: Annex E 1.2a
    says: The top of a controlling obstacle, raised where its data misses the standard.
    value: assumed_top(obstacle) + vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, accuracy_class)

  highest_obstacle:
    cite: Vol 1 1211
    says: The highest obstacle in the VCA.
    value: >-
      if_applicable(highest(o in obstacles(primary_area) where counts(o) by assumed_top(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  preliminary_altitude:
    cite: Vol 1 1211
    says: The altitude that clears the VCA.
    report: true
    gives: ft
    value: round_up(with_trees(raised(highest_obstacle, "non-precision")) + visual_climb_clearance, 100 ft)

  surface_start:
    cite: Vol 1 1212c
    says: The elevation of the surface at the edge of the VCA.
    value: so_far(preliminary_altitude) - visual_climb_clearance

  surface_elevation(position):
    cite: Vol 1 1212c
    says: The surface rises by the shortest distance from the VCA.
    draw: surface
    gives: ft
    value: surface_start + distance_to(position, primary_area) / departure_slope

  reach:
    cite: Vol 1 1206
    says: The distance from the VCA at which the surface reaches the en route altitude.
    gives: NM
    value: max((en_route_altitude - surface_start) * departure_slope, 1 ft)

  dead_reckoning_area(track):
    cite: Vol 1 1212b
    says: As wide as the VCA abeam the airport reference point, and splayed from there.
    reading: The study does not say where guidance is acquired, so the splay goes on to the end of the departure.
    let:
      across: overlap(primary_area, corridor(track, [0 ft, 1 ft], [20 NM, 20 NM]))
      left: abeam(nearest_point(across, position_on(track, 0 NM, -20 NM)), track)
      right: abeam(nearest_point(across, position_on(track, 0 NM, 20 NM)), track)
      spread: track.length * tan(departure_splay)
    value: corridor(track, [0 NM, track.length], [left, left + spread], [right, right + spread])

  evaluation_area:
    cite: Vol 1 1212
    says: The VCA, and the ground over which aircraft leave it.
    report: true
    draw: buffer
    let:
      all_round: buffer(primary_area, reach)
      length: reach + 15 NM
      radial: track_from(navaid.position, true_bearing(course, navaid.variation otherwise airport.variation), length)
      heading: track_from(airport.position, true_bearing(course, airport.variation), length)
    cases:
      - when: not given(course)
        cite: Vol 1 1213a
        reading: The text draws no area for a diverse visual climb. The surface is applied in every direction.
        value: all_round
      - when: given(navaid)
        cite: Vol 1 1212a
        value: union(primary_area, overlap(all_round, navaid_area(radial, navaid)))
      - value: union(primary_area, overlap(all_round, dead_reckoning_area(heading)))

  deepest_obstacle:
    cite: Vol 1 1212c
    says: The obstacle outside the VCA that rises farthest through the surface, or comes nearest to it.
    value: >-
      highest(o in obstacles(without(evaluation_area, primary_area)) where counts(o)
      by assumed_top(o) - surface_elevation(o))

  penetration:
    cite: Vol 1 1212c
    says: How far it rises through the surface, at its most adverse position and elevation.
    report: true
    gives: ft
    let:
      sideways: horizontal_adjustment(horizontal_accuracy(deepest_obstacle) otherwise 0 ft, "intermediate")
      lowest_surface: max(surface_elevation(deepest_obstacle) - sideways / departure_slope, surface_start)
    value: raised(deepest_obstacle, "intermediate") - lowest_surface

  minimum_altitude:
    cite: Vol 1 1212c
    says: The lowest climb-to altitude that may be published.
    report: true
    minimum: true
    gives: ft
    value: preliminary_altitude + round_up(max(if_applicable(penetration, 0 ft), 0 ft), 100 ft)

  controlling_obstacle:
    cite: Vol 1 1212c
    says: The obstacle that sets that altitude.
    report: true
    let:
      worst: deepest_obstacle if if_applicable(penetration > 0 ft, false) else highest_obstacle
    value: with_elevation(worst, assumed_top(worst))

  stated_altitude:
    cite: Vol 1 1213
    says: The altitude that the study publishes.
    when: given(altitude)
    report: true
    value: altitude

  instruction:
    cite: Vol 1 1213
    says: The words for the chart. BPOC is "before proceeding on course".
    report: true
    let:
      climb: '"Climb in visual conditions to cross the airport at or above {altitude otherwise minimum_altitude}"'
    value: '"{climb}, then climb on track {course}" if given(course) else "{climb} BPOC"'

checks:
  altitude_is_high_enough:
    cite: Vol 1 1212c
    says: The climb-to altitude clears the VCA and the ground beyond it.
    when: given(altitude)
    must: altitude >= minimum_altitude
    else: "{altitude} is {minimum_altitude - altitude} too low; {controlling_obstacle} controls."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the obstacles that control is known, and allowed for.
    each: found in [highest_obstacle] + if_applicable([deepest_obstacle], [])
    must: has_known_accuracy(found)
    else: The accuracy of {found} is negative.

  navaid_is_on_the_airport:
    cite: Vol 1 1212a
    says: The area begins over the airport.
    when: given(navaid)
    must: inside(navaid.position, primary_area)
    else: "{navaid} is outside the visual climb area."

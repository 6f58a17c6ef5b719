# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1205: what the obstacles under one sloping surface ask of the climb.
study: departure
for: departure_section

rules:
  evaluation_area:
    cite: Vol 1 1200
    says: The ground under the surface.
    report: true
    value: ground

  outside_primary(position):
    cite: Vol 1 1203b(1)(b)
    says: The distance into a secondary area.
    gives: ft
    value: distance_to(position, primary) if given(primary) else 0 ft

  secondary_rise(position):
    cite: Vol 1 1203b(1)(b)
    says: How far the surface of a secondary area stands above the primary one abeam.
    reading: >-
      The 12 to 1 rise stops at the relief that en route criteria give. That is 500 ft and, beside a VHF course, up to
      500 ft more across the area (1721 and 1750d).
    gives: ft
    let:
      outside: outside_primary(position)
      en_route: 500 ft + (500 ft * min(outside / taper_width, 1) if taper_width > 0 NM else 0 ft)
    value: min(departure_secondary_elevation(0 ft, outside), en_route)

  distance_from(surface_origin, position):
    cite: Vol 1 1200
    says: The distance from an origin's edge, less what a drawn edge may miss the true one by.
    gives: NM
    value: distance_to(position, surface_origin.edge) - drawn_edge_margin

  run_from(surface_origin, position):
    cite: Vol 1 1200
    says: The distance over which the surface has risen from one of its origins.
    gives: NM
    cases:
      - when: count(tracks) > 0
        cite: Vol 1 1202a(2)
        says: In the first area, distances are measured along the centreline, or along the course if that gives less.
        value: max(min(along(position, t) for t in tracks), 0 NM)
      - when: given(primary)
        reading: The primary boundary is taken to be nearer than an obstacle by the whole distance between them.
        value: max(distance_from(surface_origin, position) - outside_primary(position), 0 NM)
      - value: max(distance_from(surface_origin, position), 0 NM)

  surface_elevation(position):
    cite: Vol 1 1200
    says: The elevation of the OIS.
    draw: surface
    gives: ft
    let:
      abeam: min(s.elevation + run_from(s, position) / departure_slope for s in origins)
    value: abeam + secondary_rise(position) if given(primary) else abeam

  climb_to_clear(top):
    cite: Vol 1 1205a
    says: An elevation with its clearance, which is 24 percent of the climb.
    reading: The clearance is counted from the DER in every zone, which gives the most.
    takes: {top: ft}
    gives: ft
    value: der_elevation + (top - der_elevation) / departure_surface_share

  section_accuracy_class:
    cite: Annex E 1.1b
    says: The row of the accuracy standards.
    reading: The standard of the climb to 400 ft is held to in the first area, and that of Annex E 1.1b(3) elsewhere.
    gives: accuracy_class
    value: '"non-precision" if count(tracks) > 0 else "intermediate"'

  raised_top(obstacle):
    cite: Annex E 1.2a
    says: The top of an obstacle, raised where its data misses the standard.
    gives: ft
    value: >-
      assumed_top(obstacle) + vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, section_accuracy_class)

  is_low(obstacle):
    cite: Vol 1 1205c
    says: Whether the climb that clears an obstacle ends too low to be published.
    value: climb_to_clear(raised_top(obstacle)) <= der_elevation + close_in_height

  top_to_clear(obstacle):
    cite: Vol 1 1205
    says: The top of an obstacle, with what the study adds for precipitous terrain.
    gives: ft
    value: assumed_top(obstacle) + precipitous_addition

  top_at_primary(obstacle):
    cite: Vol 1 1205
    says: That top, less the rise of a secondary surface.
    gives: ft
    let:
      top: top_to_clear(obstacle)
    value: top - secondary_rise(obstacle) if given(primary) else top

  altitude_to_clear(obstacle):
    cite: Vol 1 1205a
    says: The altitude at which the gradient for an obstacle ends.
    gives: ft
    value: climb_to_clear(top_at_primary(obstacle))

  height_through(obstacle):
    cite: Vol 1 1200
    says: How far an obstacle rises through the surface.
    gives: ft
    value: top_to_clear(obstacle) - surface_elevation(obstacle)

  gradient_for(obstacle):
    cite: Vol 1 1205
    says: The gradient that clears one obstacle.
    gives: ft/NM
    let:
      top: top_at_primary(obstacle)
      from_origin: max(gradient_over(top - s.elevation, run_from(s, obstacle)) for s in origins)
      from_der: >-
        gradient_over(top - der_elevation, distance_within(obstacle, der_line, route_area) -
        outside_primary(obstacle))
    cases:
      - when: not given(der_line)
        cite: Vol 1 1205a
        value: from_origin
      - cite: Vol 1 1205b
        reading: The shortest flight path is the shortest line inside the area, though no aircraft turns so sharply.
        value: from_der

  at_its_worst(obstacle):
    cite: Annex E 1.2a
    says: A controlling obstacle, moved and raised where its data misses the standard.
    let:
      sideways: position_doubt(obstacle, section_accuracy_class)
      nearest: highest(o in displaced(obstacle, sideways) by height_through(o)) if sideways > 0 ft else obstacle
    value: raised_for_accuracy(nearest, section_accuracy_class)

  deepest_obstacle:
    cite: Vol 1 1200
    says: Of those that are not low, the obstacle that rises farthest through the surface, or comes nearest to it.
    value: highest(o in obstacles(ground) where counts(o) and not is_low(o) by height_through(o))

  is_penetrated:
    cite: Vol 1 1200
    says: Whether the data as it stands puts such an obstacle through the surface.
    value: if_applicable(height_through(deepest_obstacle) > 0 ft, false)

  steepest_obstacle:
    cite: Vol 1 1205
    says: Of those that rise through it, the one that needs the steepest climb.
    cases:
      - when: is_penetrated
        value: >-
          highest(o in obstacles(ground) where counts(o) and not is_low(o) and height_through(o) > 0 ft
          by gradient_for(o))
      - value: deepest_obstacle

  tallest_obstacle:
    cite: Vol 1 1205a
    says: Of those that rise through it, the one that needs the highest climb.
    cases:
      - when: is_penetrated
        value: >-
          highest(o in obstacles(ground) where counts(o) and not is_low(o) and height_through(o) > 0 ft
          by altitude_to_clear(o))
      - value: deepest_obstacle

  obstacles_to_clear:
    cite: Vol 1 1205
    says: Those of the three that rise through the surface once their accuracy is allowed for.
    let:
      found: if_applicable([steepest_obstacle, tallest_obstacle, deepest_obstacle], [])
    value: '[o for o in [at_its_worst(each) for each in found] where height_through(o) > 0 ft]'

  controlling_obstacle:
    cite: Vol 1 1205
    says: The obstacle that sets the gradient or, under a clear surface, comes nearest to it.
    report: true
    let:
      worst: if_applicable(highest(o in obstacles_to_clear by gradient_for(o)), at_its_worst(deepest_obstacle))
    value: with_elevation(worst, assumed_top(worst))

  penetration:
    cite: Vol 1 1200
    says: The most that an obstacle, other than a low one, rises through the surface. Negative where it is clear.
    report: true
    gives: ft
    value: with_trees(height_through(at_its_worst(deepest_obstacle)))

  required_gradient:
    cite: Vol 1 1205
    says: The gradient that this ground needs.
    report: true
    gives: ft/NM
    let:
      steepest: max([standard_departure_gradient] + [gradient_for(o) for o in obstacles_to_clear])
    value: with_trees(steepest * 1 NM) / 1 NM

  required_climb_to:
    cite: Vol 1 1205a
    says: The altitude from which the standard gradient clears this ground.
    when: count(obstacles_to_clear) > 0
    report: true
    gives: ft
    value: with_trees(max(altitude_to_clear(o) for o in obstacles_to_clear))

  close_in_obstacles:
    cite: Vol 1 1205c
    says: The low obstacles that rise through the surface. The worst terrain post stands for the ground.
    let:
      starts_low: any(climb_to_clear(s.elevation) < der_elevation + close_in_height for s in origins)
      listed: '[o for o in listed_obstacles(ground) where is_low(o)]'
      post: highest(o in terrain(ground) where counts(o) and is_low(o) by raised_top(o) - surface_elevation(o))
      low: listed + if_applicable([post], [])
    value: '[o for o in low where raised_top(o) > surface_elevation(o)] if starts_low else []'

checks:
  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the obstacles that control is known, and allowed for.
    each: found in if_applicable(distinct([steepest_obstacle, tallest_obstacle, deepest_obstacle]), [])
    must: has_known_accuracy(found)
    else: The accuracy of {found} is negative.

  surface_is_above_class_f:
    cite: Vol 1 215
    says: The surface does not enter Class F airspace.
    each: airspace in [a for a in special_use_airspace where meets(a.boundary, ground)]
    must: >-
      all(airspace.ceiling <= s.elevation for s in origins)
      or not_assessed("{airspace} lies in the area, and a climb over Class F airspace is not assessed")
    else: The surface enters Class F airspace.

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 160 to 165: the surfaces of a PAR final. None of the ILS surfaces applies.
study: approach
for: segment
when: is_helicopter_par and phase == "final" and leg == last(final_legs)

rules:
  is_assessed: {cite: Vol 5 160, says: Criteria for this segment exist., value: "true"}

  area_ends:
    cite: Vol 5 160a
    says: The area runs 25,000 ft out from the GPI, and further where the final starts further out.
    let:
      level_part: level_run_to_glidepath if count(intermediate_legs) == 0 else 0 ft
    value: '[0 ft, max(25000 ft, precise_fix_distance + level_part)]'

  primary_area:
    cite: Vol 5 160b
    says: The final approach area.
    report: true
    draw: area
    value: corridor(precision_course, area_ends, [par_half_width(d) for d in area_ends])

  evaluation_area:
    cite: Vol 5 163
    says: That area with the transitional surfaces.
    report: true
    draw: secondary
    value: corridor(precision_course, area_ends, [par_outer_half_width(d) for d in area_ends])

  section_2_run(position):
    cite: Vol 5 162a
    says: The distance beyond section 1, which is level for 775 ft from the GPI.
    gives: ft
    value: max(distance_out(position) - 775 ft, 0 ft)

  side_rise(position):
    cite: Vol 5 163
    says: A transitional surface rises 4:1 from the edge of the final approach area.
    gives: ft
    value: max(abeam(position, precision_course) - par_half_width(distance_out(position)), 0 ft) / 4

  glidepath_over(position):
    cite: Vol 5 162
    says: The altitude on the glide slope, which is level beyond its intercept.
    draw: altitude
    gives: ft
    value: min(gpi_elevation + distance_out(position) * tan(glidepath.angle), intercept_altitude)

  surface_elevation(position):
    cite: Vol 5 162b
    says: Section 2 rises at the angle of Table 1-28. By 164, it need not lie more than 500 ft below the glide slope.
    reading: Where the study adds for precipitous terrain, the full clearance is kept.
    draw: surface
    gives: ft
    let:
      sloping: gpi_elevation + section_2_run(position) * tan(par_surface_angle(glidepath.angle))
      on_course: sloping if leg.precipitous_addition > 0 ft else max(sloping, glidepath_over(position) - 500 ft)
    value: on_course + side_rise(position)

  undulation_limit(obstacle):
    cite: Vol 5 164
    says: Bare ground in the final approach area may rise 75:1 from the GPI.
    gives: ft
    cases:
      - when: obstacle.is_ground and (vegetation == 0 ft otherwise false) and inside(obstacle, primary_area)
        value: gpi_elevation + max(distance_out(obstacle), 0 ft) / 75
      - value: gpi_elevation

  raw_penetration(obstacle):
    cite: Vol 5 164
    says: How far an obstacle rises through the surfaces.
    gives: ft
    value: assumed_top(obstacle) - max(surface_elevation(obstacle), undulation_limit(obstacle))

  surface_angle_over(obstacle):
    cite: Vol 5 162b(1)
    says: The angle of the section 2 that clears an obstacle.
    gives: deg
    let:
      height: assumed_top(obstacle) - side_rise(obstacle) - gpi_elevation
    value: atan(max(height, 0 ft) / max(section_2_run(obstacle), 0.01 ft))

  with_doubt(obstacle):
    cite: Annex E 1.2a
    says: An obstacle at the worst place and height that its accuracy allows.
    let:
      worst: highest(o in displaced(obstacle, precision_sideways_doubt(obstacle)) by raw_penetration(o))
    value: with_elevation(worst, worst.elevation + precision_upward_doubt(obstacle))

  candidates:
    cite: Vol 5 164
    says: Every listed obstacle, and the terrain that is nearest to the surfaces.
    let:
      post: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))
      steepest: >-
        highest(o in terrain(evaluation_area) where counts(o) and assumed_top(o) > undulation_limit(o)
        by surface_angle_over(o))
      posts: if_applicable([post], []) + if_applicable([steepest], [])
    value: '[with_doubt(o) for o in [l for l in listed_obstacles(evaluation_area)] + posts]'

  closest_obstacle:
    cite: Vol 5 164
    says: The one that rises furthest through the surfaces, or comes nearest to them.
    value: >-
      if_applicable(highest(o in candidates by so_far(raw_penetration(o))),
      missing("the area holds neither terrain nor a listed obstacle"))

  controlling_obstacle:
    cite: Vol 5 164
    says: That obstacle, with the trees on it.
    report: true
    value: with_elevation(closest_obstacle, assumed_top(closest_obstacle))

  greatest_penetration:
    cite: Vol 5 164
    says: How far it rises through them.
    report: true
    gives: ft
    value: with_trees(raw_penetration(closest_obstacle))

  required_angle:
    cite: Vol 5 162b(1)
    says: The lowest glide slope whose section 2 clears every obstacle.
    report: true
    minimum: true
    gives: deg
    let:
      surface: max([0 deg] + [surface_angle_over(o) for o in candidates where assumed_top(o) > undulation_limit(o)])
      unknown_trees: with_trees(0 ft) / 1 ft * 1 deg
    value: rounded_par_angle(par_glide_slope_for(surface)) + unknown_trees

  minimum_altitude:
    cite: Vol 5 167
    says: The DA of Table 1-29.
    reading: The text offers no higher DA for an obstacle through a final surface, only a steeper glide slope.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: so_far(greatest_penetration) > 0 ft
        value: not_authorized("{controlling_obstacle} is through the surfaces of the final")
      - value: as_sure_as(landing_elevation + least_helicopter_dh(glidepath.angle), greatest_penetration)

checks:
  final_surfaces_are_clear:
    cite: Vol 5 164
    says: No obstacle rises through the final or the transitional surfaces.
    let:
      remedy: >-
        "A glide slope of {required_angle} clears it" if authorized(required_angle) else "No glide slope clears it"
    must: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} is {greatest_penetration} through the surfaces. {remedy}."

  level_run_is_clear:
    cite: Vol 5 156
    says: >-
      Where no intermediate leg covers the level flight to the glide slope, it keeps that segment's 500 ft here.
      Section 2 goes on rising, and would pass an obstacle that is above the helicopter.
    when: count(intermediate_legs) == 0 and level_run_to_glidepath > 10 ft
    let:
      ends: '[precise_fix_distance, precise_fix_distance + level_run_to_glidepath]'
      level_area: corridor(precision_course, ends, [par_outer_half_width(d) for d in ends])
      top: >-
        if_applicable(highest(o in obstacles(level_area) where counts(o) by assumed_top(o)),
        missing("the area holds neither terrain nor a listed obstacle"))
      needed: with_trees(assumed_top(top) + precision_upward_doubt(top) + 500 ft + intermediate_altimeter_adjustment)
    must: intercept_altitude >= needed
    else: "{top} needs {needed} before the glide slope is intercepted."

  par_angle_is_no_steeper_than_needed:
    cite: Vol 5 165b
    says: The angle should be no greater than the obstacles require.
    when: authorized(required_angle)
    should: glidepath.angle <= required_angle + 0.001 deg
    else: The final is clear at {required_angle}.

  final_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known.
    must: has_known_accuracy(closest_obstacle)
    else: The accuracy of {controlling_obstacle} is negative.

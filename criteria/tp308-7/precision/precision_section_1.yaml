# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.9.1a to c: the areas of missed approach section 1, and what penetrates it.
study: approach
for: initial_climb

rules:
  stations:
    cite: Vol 3 3.9.1
    says: The distances from the threshold of the end of 1b, the end of 1a and the DA point.
    let:
      middle: section_1b_start(decision_altitude)
    value: '[middle - section_1b_length, middle, section_1_start(decision_altitude)]'

  primary_area:
    cite: Vol 3 3.9.1b(1)
    says: Sections 1a and 1b.
    report: true
    draw: area
    let:
      middle: item(stations, 2)
    value: >-
      corridor(precision_course, [first(stations), middle, middle, last(stations)],
      [section_1_end_half_width, section_1b_start_half_width(decision_altitude), x_half_width(max(middle, 200 ft)),
      x_half_width(last(stations))])

  evaluation_area:
    cite: Vol 3 3.9.1c(1)
    says: Those and section 1c.
    report: true
    draw: secondary
    value: >-
      corridor(precision_course, [first(stations), last(stations)],
      [section_1_end_half_width, y_half_width(last(stations))])

  surface_elevation(position):
    cite: Vol 3 3.9.1
    says: The elevation of the surface over a position.
    draw: surface
    gives: ft
    value: section_1_elevation(decision_altitude, distance_out(position), abeam(position, precision_course))

  raw_penetration(obstacle):
    cite: Vol 3 3.9.1
    says: How far an obstacle rises through it. It is negative for one below.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  suspects:
    cite: Vol 3 3.9.1
    says: The listed obstacles, and the terrain post that comes highest against the surface.
    let:
      post: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))
    value: '[o for o in listed_obstacles(evaluation_area)] + if_applicable([post], [])'

  penetrations:
    cite: Vol 3 3.9.1
    says: Those that penetrate.
    subjects: true
    value: >-
      [initial_climb_penetration(name = "{name}: {obstacle_title(o)}", intruder = o)
      for o in suspects where so_far(raw_penetration(o)) > 0 ft]

  greatest_penetration:
    cite: Vol 3 3.9.1
    says: The most by which anything rises through the surface. It is negative where all is clear.
    report: true
    gives: ft
    let:
      depths: '[raw_penetration(o) for o in suspects] + [p.penetration for p in penetrations]'
    cases:
      - when: count(depths) > 0
        value: with_trees(max(depths))
      - says: The whole area is surveyed, and holds no obstacle.
        value: 0 ft

  adjusted_penetration(obstacle):
    cite: Annex E 1.2a
    says: How far an obstacle is through the surface at the worst that its accuracy allows.
    gives: ft
    value: initial_climb_penetration(name = obstacle_title(obstacle), intruder = obstacle).penetration

  altitude_over(obstacle):
    cite: Vol 3 3.9.1b(2)
    says: The DA, from this one up, whose surface passes over one obstacle.
    gives: ft
    cases:
      - when: so_far(raw_penetration(obstacle)) > 0 ft
        value: initial_climb_penetration(name = obstacle_title(obstacle), intruder = obstacle).clearing_altitude
      - value: decision_altitude

  controlling_obstacle:
    cite: Vol 1 216b(1)
    says: The obstacle that needs the highest DA.
    report: true
    value: highest(p in penetrations by so_far(p.clearing_altitude)).penetrating_obstacle

  minimum_altitude:
    cite: Vol 3 3.9.1b(2)
    says: The DA that clears the penetrations. Where there are none, it is this one.
    report: true
    minimum: true
    gives: ft
    value: as_sure_as(max([decision_altitude] + [p.clearing_altitude for p in penetrations]), greatest_penetration)

checks:
  section_1_is_clear:
    cite: Vol 3 3.9.1
    says: Nothing penetrates section 1. No climb gradient is a remedy here.
    must: greatest_penetration <= 0 ft
    else: Section 1 is penetrated by {so_far(greatest_penetration)}. {controlling_obstacle} needs a DA of {minimum_altitude}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.11: the glidepath qualification surface (GQS). A penetration forbids an approach with a glidepath.
study: approach
for: qualification_surface

rules:
  extended_centreline:
    cite: Vol 3 2.11
    says: The runway's centreline, drawn outwards from the threshold.
    value: track_from(runway.threshold, bearing(runway.threshold, runway.end) + 180 deg, 30 NM)

  evaluation_area:
    cite: Vol 3 2.11.1b
    says: The area from the threshold to the DA point. It widens evenly, as Formula 2-2c says.
    report: true
    draw: area
    let:
      length: decision_distance(decision_altitude)
    value: corridor(extended_centreline, [0 ft, length], [gqs_start_half_width(runway.width), gqs_end_half_width(length)])

  surface_elevation(position):
    cite: Vol 3 2.11.1d
    says: The elevation that an obstacle may reach. For the first 1,000 ft that is never below an 80:1 slope (d(2)(a)).
    draw: surface
    gives: ft
    let:
      out: max(along(position, extended_centreline), 0 ft)
      plane: gqs_elevation(out, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)
      excluded: runway.threshold_elevation + min(out, 1000 ft) / 80
    value: max(plane, excluded) + gqs_sideways_fall(abeam(position, extended_centreline), runway.threshold_elevation)

  raw_penetration(obstacle):
    cite: Vol 3 2.11.1d
    says: How far an obstacle rises through the surface. It is negative for one below.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  worst_terrain:
    cite: Vol 3 2.11.1d
    says: The terrain post that comes highest against it.
    value: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))

  suspects:
    cite: Vol 3 2.11.1d(2)(b)
    says: That post, and the listed obstacles that are not acceptable objects.
    value: >-
      [o for o in [l for l in listed_obstacles(evaluation_area)] where not is_acceptable(o)]
      + if_applicable([worst_terrain], [])

  penetrations:
    cite: Vol 3 2.11
    says: Those that penetrate.
    subjects: true
    value: >-
      [qualification_penetration(name = "{name}: {obstacle_title(o)}", intruder = o)
      for o in suspects where so_far(raw_penetration(o)) > 0 ft]

  greatest_penetration:
    cite: Vol 3 2.11
    says: The most by which anything rises through the surface. It is negative where all is clear.
    report: true
    gives: ft
    value: with_trees(max([raw_penetration(o) for o in suspects] + [p.penetration for p in penetrations]))

  controlling_obstacle:
    cite: Vol 3 2.11
    says: The obstacle that penetrates most.
    report: true
    value: highest(p in penetrations by so_far(p.penetration)).penetrating_obstacle

checks:
  qualification_surface_is_clear:
    cite: Vol 3 2.11
    says: Nothing penetrates the GQS. The authority may accept a mitigation, which the study records as a waiver.
    must: if_applicable(greatest_penetration <= 0 ft, true)
    else: >-
      {controlling_obstacle} is {so_far(greatest_penetration)} through the GQS, so no approach with a glidepath is
      authorized.

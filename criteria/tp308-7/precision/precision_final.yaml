# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.0 to 3.8: the W, X and Y surfaces, what penetrates them, and the remedies for the final as a whole.
study: approach
for: segment
when: >-
  phase == "final" and type in ["ILS", "PAR"] and leg == last(final_legs) and not is_helicopter_par
  and not given(protected_as)

rules:
  is_assessed:
    cite: Vol 3 3.0
    says: Criteria for this segment exist.
    value: "true"

  area_ends:
    cite: Vol 3 3.0
    says: The area runs from 200 ft before the threshold to the PFAF.
    reading: Past 50,200 ft the edges keep their splay, as Volume 1 says they do for a PAR.
    cases:
      - when: count(intermediate_legs) == 0
        says: No intermediate leg covers the ground from the study's fix to the PFAF, so this area does.
        value: '[200 ft, precise_fix_distance + level_run_to_glidepath]'
      - when: type == "PAR"
        cite: Vol 1 10.1.3c
        says: A PAR takes the same area, with no allowance for the error of the radar fix.
        value: '[200 ft, precise_fix_distance]'
      - value: '[200 ft, precise_fix_distance]'

  w_area:
    cite: Vol 3 3.4.1
    says: The ground under the W surface.
    report: true
    value: corridor(precision_course, area_ends, [w_half_width(d) for d in area_ends])

  primary_area:
    cite: Vol 3 3.5.1
    says: The ground under W and X.
    report: true
    draw: area
    value: corridor(precision_course, area_ends, [x_half_width(d) for d in area_ends])

  evaluation_area:
    cite: Vol 3 3.6.1
    says: The ground under W, X and Y.
    report: true
    draw: secondary
    value: corridor(precision_course, area_ends, [y_half_width(d) for d in area_ends])

  sloping_distance(position):
    cite: Vol 3 3.2.1
    says: The distance from the threshold, as far as the PFAF, where the surface stops rising.
    gives: ft
    value: min(distance_out(position), precise_fix_distance)

  side_rise(position):
    cite: Vol 3 3.8.1
    says: The rise of X and Y over a position.
    gives: ft
    value: xy_surface_rise(distance_out(position), abeam(position, precision_course))

  surface_elevation(position):
    cite: Vol 3 3.6.2
    says: The elevation of the W, X or Y surface.
    draw: surface
    gives: ft
    value: w_elevation(sloping_distance(position)) + side_rise(position)

  glidepath_over(position):
    cite: Vol 3 3.0
    says: The altitude of the glidepath abeam a position.
    draw: altitude
    gives: ft
    value: >-
      runway.threshold_elevation + glidepath.crossing_height + along(position, precision_course) * tan(glidepath.angle)

  raw_penetration(obstacle):
    cite: Vol 3 3.4.3
    says: How far an obstacle rises through it. It is negative for one below.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  height_on_course(obstacle):
    cite: Vol 3 3.8.1
    says: The height h of an obstacle above the threshold, less the rise of X and Y.
    gives: ft
    value: assumed_top(obstacle) - side_rise(obstacle) - runway.threshold_elevation

  # What penetrates

  worst_terrain:
    cite: Vol 3 3.4.3
    says: The terrain post that comes highest against the surfaces.
    value: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))

  terrain_penetrates:
    cite: Vol 3 3.4.3
    says: Whether it goes through them.
    value: if_applicable(so_far(raw_penetration(worst_terrain)) > 0 ft, false)

  penetrating_terrain:
    cite: Vol 1 216a
    says: That post and, if it is another, the penetrating post that needs the highest DA.
    let:
      tallest: >-
        highest(o in terrain(evaluation_area) where counts(o) and raw_penetration(o) > 0 ft by height_on_course(o))
    cases:
      - when: not terrain_penetrates
        value: '[]'
      - when: so_far(height_on_course(tallest)) > so_far(height_on_course(worst_terrain)) + 0.01 ft
        value: '[worst_terrain, tallest] if tallest.position != worst_terrain.position else [tallest]'
      - value: '[worst_terrain]'

  penetrations:
    cite: Vol 3 3.4.3
    says: Each listed obstacle that penetrates, and those posts.
    subjects: true
    value: >-
      [precision_penetration(name = "final: {obstacle_title(o)}", intruder = o)
      for o in [l for l in listed_obstacles(evaluation_area) where raw_penetration(l) > 0 ft] + penetrating_terrain]

  counted_penetrations:
    cite: Vol 3 3.6.3
    says: Those that call for a remedy, which is all but the acceptable ones, and the charted ones in the Y surface.
    value: '[p for p in penetrations where not p.is_excused]'

  obstacles_through_the_final:
    cite: Vol 3 3.8
    says: How many listed obstacles penetrate. A proposed one may not add to them, even under a DA that is raised already.
    report: true
    minimum: true
    value: count(p in penetrations where p.intruder.kind != "terrain")

  closest_obstacle:
    cite: Vol 1 216
    says: The obstacle or post that comes highest against the surfaces. Unless it penetrates, it does not control.
    report: true
    let:
      listed: highest(o in listed_obstacles(evaluation_area) by raw_penetration(o))
    value: >-
      if_applicable(highest(o in if_applicable([listed], []) + if_applicable([worst_terrain], []) by raw_penetration(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  greatest_penetration:
    cite: Vol 3 3.4.3
    says: The most by which anything rises through the surfaces. It is negative where they are clear.
    report: true
    gives: ft
    value: with_trees(max([raw_penetration(closest_obstacle)] + [p.penetration for p in penetrations]))

  controlling_penetration:
    cite: Vol 1 216a
    says: The penetration that needs the highest DA.
    value: highest(p in counted_penetrations by so_far(p.adjusted_height))

  controlling_obstacle:
    cite: Vol 1 216a
    says: Its obstacle, with the trees on it.
    report: true
    value: controlling_penetration.penetrating_obstacle

  # The remedies

  minimum_altitude:
    cite: Vol 3 3.7
    says: The lowest DA that the final surfaces allow, before the adjustments of Volume 1.
    report: true
    minimum: true
    gives: ft
    let:
      least_height: standard_height("ILS", "A") if is_ils_with_par_missed_approach else 200 ft
      lowest_da: round_up(precision_zone_elevation + least_height, 1 ft)
    value: >-
      as_sure_as(max([lowest_da] + [p.adjusted_altitude for p in counted_penetrations]), greatest_penetration)

  angle_over(height, distance, angle):
    cite: Vol 3 3.2.2
    says: The angle whose surface passes over an obstacle, if the slope starts where it does for another angle.
    takes: {height: ft, distance: ft, angle: deg}
    gives: deg
    value: angle_to_lift_w(height, distance - w_slope_start(glidepath.crossing_height, angle))

  steeper_than_any:
    cite: Vol 3 2.5
    says: An angle beyond Table 2-2A, at which the search for one gives up.
    value: greatest_glidepath_angle("A", true) + 0.01 deg

  angle_over_everything(angle):
    cite: Vol 3 3.2.2
    says: That angle for the most demanding obstacle or post.
    takes: {angle: deg}
    gives: deg
    let:
      post: >-
        highest(o in terrain(evaluation_area) where counts(o)
        by angle_over(height_on_course(o), sloping_distance(o), angle))
      charted: '[p.intruder for p in penetrations where p.is_excused]'
      listed: >-
        highest(o in listed_obstacles(evaluation_area) where o not in charted
        by angle_over(height_on_course(o), sloping_distance(o), angle))
      raw: >-
        [angle_over(height_on_course(o), sloping_distance(o), angle)
        for o in if_applicable([post], []) + if_applicable([listed], [])]
      adjusted: >-
        [angle_over(p.adjusted_height, p.adjusted_distance, angle) for p in counted_penetrations]
    value: so_far(max([angle] + raw + adjusted))

  clear_angle_from(first_angle):
    cite: Vol 3 3.2.2
    says: The least angle, from a first one up, at which the surfaces are clear.
    reading: >-
      At the same crossing height a steeper glidepath has a nearer GPI, which can lengthen the level part of the
      surface. The formula is applied again until the angle allows for that.
    takes: {first_angle: deg}
    gives: deg
    value: >-
      settle(angle from first_angle
      by min(round_up(angle_over_everything(angle), 0.01 deg), steeper_than_any) if angle < steeper_than_any else angle)

  allowed_angle(angle):
    cite: Vol 3 3.5.3c
    says: An angle, if Table 2-2A allows it to at least one of the approach's categories.
    takes: {angle: deg}
    gives: deg
    value: >-
      angle if count(categories_allowed_at(angle)) > 0 else not_authorized("no glidepath that is allowed clears it")

  required_angle:
    cite: Vol 3 3.2.2
    says: The glidepath that clears every penetration, at the same crossing height.
    when: count(counted_penetrations) > 0
    report: true
    gives: deg
    cases:
      - when: all(authorized(p.clearing_angle) for p in counted_penetrations)
        value: allowed_angle(clear_angle_from(max(p.clearing_angle for p in counted_penetrations)))
      - value: not_authorized("no glidepath that is allowed clears the final")

  required_crossing_height:
    cite: Vol 3 3.2.1
    says: The crossing height that clears every penetration, at the same angle.
    when: count(counted_penetrations) > 0
    report: true
    gives: ft
    value: max(p.clearing_crossing_height for p in counted_penetrations)

  remedies:
    cite: Vol 3 3.4.3
    says: The remedies in words.
    let:
      able: join(categories_allowed_at(required_angle), " ")
      angle: '", or take a glidepath of {required_angle} (categories {able})" if authorized(required_angle) else ""'
      crossing: '", or cross at {required_crossing_height}" if authorized(required_crossing_height) else ""'
    value: '"{da_remedy}{angle}{crossing}"'

checks:
  final_surfaces_are_clear:
    cite: Vol 3 3.4.3
    says: The lowest minima need clear surfaces. A raised DA is a remedy for existing obstacles only.
    should: greatest_penetration <= 0 ft or (count(penetrations) > 0 and count(counted_penetrations) == 0)
    else: >-
      {controlling_obstacle} is {so_far(controlling_penetration.penetration)} through the
      {controlling_penetration.surface} surface. Remove or lower it{remedies}.

  final_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    when: applies(controlling_obstacle)
    must: has_known_accuracy(controlling_obstacle)
    else: The accuracy of {controlling_obstacle} is negative.

  steep_glidepath_is_needed:
    cite: Vol 3 2.5
    says: A glidepath that is steeper than both 3 deg and what the obstacles need has approval.
    reading: Only this glidepath's area is searched. An obstacle farther out that justifies it goes in the approval.
    when: glidepath.angle > 3 deg and glidepath.angle > clear_angle_from(3 deg)
    approval: glidepath_approval
    else: Nothing inside this PFAF needs more than {clear_angle_from(3 deg)}, so {glidepath.angle} needs approval.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.11.1: one obstacle through the GQS, and the glidepaths whose surface passes over it.
study: approach
for: qualification_penetration

rules:
  penetrating_obstacle:
    cite: Vol 3 2.11
    says: The obstacle, with the trees on it.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  adjusted_distance:
    cite: Annex E 1.2a
    says: Its distance from the threshold, at the nearest that its accuracy allows.
    gives: ft
    value: max(along(intruder, extended_centreline) - precision_sideways_doubt(intruder), 0 ft)

  adjusted_top:
    cite: Annex E 1.2a
    says: Its top, at the highest.
    gives: ft
    value: so_far(assumed_top(intruder)) + precision_upward_doubt(intruder)

  height_through(crossing_height, angle):
    cite: Vol 3 2.11.1d
    says: How far it is through the surface of a glidepath.
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: adjusted_top - gqs_elevation(adjusted_distance, runway.threshold_elevation, crossing_height, angle)

  penetration:
    cite: Vol 3 2.11
    says: How far it is through this one's.
    report: true
    gives: ft
    value: with_trees(height_through(glidepath.crossing_height, glidepath.angle))

  clearing_angle:
    cite: Vol 3 2.11.1d
    says: The least glidepath that clears it, at the same crossing height.
    report: true
    gives: deg
    let:
      angles: steps(glidepath.angle, greatest_glidepath_angle("A", true), 0.01 deg)
      clears: first(a in angles where height_through(glidepath.crossing_height, a) <= 0 ft)
    cases:
      - when: applies(clears) and count(categories_allowed_at(clears)) > 0
        value: clears
      - value: not_authorized("no glidepath that is allowed clears it")

  clearing_crossing_height:
    cite: Vol 3 2.11.1a
    says: The least crossing height that clears it, at the same angle.
    report: true
    gives: ft
    let:
      heights: steps(round_up(glidepath.crossing_height, 1 ft), greatest_crossing_height, 1 ft)
    value: >-
      if_applicable(first(h in heights where height_through(h, glidepath.angle) <= 0 ft),
      not_authorized("no crossing height that is allowed clears it"))

checks:
  obstacle_is_under_the_gqs:
    cite: Vol 3 2.11
    says: The obstacle is removed or lowered where it can be. The surface has the binding check.
    should: penetration <= 0 ft
    else: It is {so_far(penetration)} through the GQS.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 274a: what is reported of each obstacle that rises through a missed approach surface.
study: approach
for: missed_approach_penetration

rules:
  penetrating_obstacle:
    cite: Vol 1 274a
    says: The obstacle, with the trees on it.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  penetration:
    cite: Vol 1 274a
    says: How far it rises through the surface, with the allowance for its accuracy.
    report: true
    gives: ft
    value: penetration_of(zone, intruder)

  clearing_altitude:
    cite: Vol 1 216b(1)
    says: The MDA or DA that lifts the surface over it.
    report: true
    gives: ft
    value: round_up(clearing_start_altitude(zone, intruder), 1 ft)

  clearing_gradient:
    cite: Vol 1 279
    says: The climb gradient that does so.
    report: true
    gives: ft/NM
    value: gradient_over(zone, intruder)

  clearing_relocation:
    cite: Vol 1 216b(2)
    says: How much earlier the missed approach point of a straight missed approach must be, to do so.
    reading: Moving the point also moves the edges, so no relief is taken for a secondary area.
    when: line in ["straight-in", "circling"] and not is_turning
    report: true
    gives: NM
    let:
      height: assumed_top(intruder) + accuracy_allowance(zone, intruder) - zone.origin_height
      run: along(intruder, track_from(start_point, start_bearing, 1 NM))
    value: round_up(with_trees(height) / surface_slope - run, 0.01 NM)

checks:
  obstacle_is_under_the_missed_approach:
    cite: Vol 1 274a
    says: The obstacle is removed or lowered where it can be. The segment has the binding check.
    should: penetration <= 0 ft
    else: It is {so_far(penetration)} through the surface.

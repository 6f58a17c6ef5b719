# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 6.8.3 and 6.9.1: one obstacle through a category II surface, and what allows for it.
study: approach
for: low_visibility_penetration

rules:
  penetrating_obstacle:
    cite: Vol 3 App 1 6.8
    says: The obstacle, with the trees on it.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  surface:
    cite: Vol 3 App 1 6.9.1
    says: The surface that it penetrates.
    report: true
    value: surface_over(intruder)

  adjusted_top:
    cite: Annex E 1.2a
    says: Its top, at the highest that its accuracy allows.
    gives: ft
    value: assumed_top(intruder) + precision_upward_doubt(intruder)

  penetration:
    cite: Vol 3 App 1 6.8
    says: By how much it penetrates, at the worst place that its accuracy allows.
    report: true
    gives: ft
    let:
      doubt: precision_sideways_doubt(intruder)
      distance: along(intruder, landing_centreline)
      offset: max(abeam(intruder, landing_centreline) - doubt, 0 ft)
    value: with_trees(adjusted_top - min(elevation_at(distance + d, offset) for d in [-doubt, 0 ft, doubt]))

  adjusted_height:
    cite: Vol 3 App 1 6.8.3
    says: The least decision height, raised a foot for each foot of penetration.
    gives: ft
    value: round_up(100 ft + so_far(penetration), 1 ft)

  raises_the_height:
    cite: Vol 3 App 1 6.8.3
    says: Whether the decision height really rises. Under B, C and D only the runway visual range does.
    reading: 6.8 asks an adjustment for the light plane and does not give one. It is treated like surface A.
    value: surface not in ["B", "C", "D"]

  clearing_range:
    cite: Vol 3 App 1 6.8.3
    says: The runway visual range that allows for it.
    when: has_category_ii_minima
    report: true
    gives: ft
    cases:
      - when: surface == "A1"
        value: not_authorized("no higher minima allow for an obstacle in surface A1")
      - value: category_ii_range(adjusted_height)

  clearing_altitude:
    cite: Vol 3 App 1 6.8.3
    says: The DA that goes with that range.
    when: has_category_ii_minima
    report: true
    gives: ft
    cases:
      - when: not authorized(clearing_range)
        value: not_authorized("no category II minima allow for it")
      - value: with_trees(round_up(precision_zone_elevation + (adjusted_height if raises_the_height else 100 ft), 1 ft))

  clearing_gradient:
    cite: Vol 3 App 1 6.9.1
    says: The climb gradient with which a special procedure clears an obstacle in surface A1.
    reading: The formula of 6.9.2c starts at the end of A1. For an obstacle inside A1 it is applied from A1's start.
    when: surface == "A1"
    report: true
    gives: ft/NM
    let:
      run: along(intruder, landing_centreline) - precision_sideways_doubt(intruder) - touchdown_area_end
    cases:
      - when: run >= 1 ft and part == "A1"
        value: category_ii_gradient(so_far(adjusted_top), touchdown_end_elevation, run)
      - value: not_authorized("no climb gradient clears an obstacle on the edge of surface A1")

  clearing_gradient_altitude:
    cite: Vol 3 App 1 6.9.2c
    says: The altitude to which that climb is held, with the 50 ft of clearance that the aircraft has at the end of A1.
    when: surface == "A1" and authorized(clearing_gradient)
    report: true
    gives: ft
    value: round_up(touchdown_end_elevation + 50 ft + (so_far(adjusted_top) - touchdown_end_elevation) / 0.76, 100 ft)

checks:
  obstacle_is_under_category_ii:
    cite: Vol 3 App 1 6.8
    says: The obstacle is removed or lowered where it can be. The line of minima or the surface has the binding check.
    should: penetration <= 0 ft
    else: It is {so_far(penetration)} through the surface ({surface}).

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the LNAV/VNAV and LPV finals share: obstacles against a sloping surface, with the accuracy of Annex E. A module
# that extends this gives `sloping_area`, `slope_start_range`, `surface_on_course(range)`, `side_allowance(position)`
# and
# `da_for_elevation(elevation)`.
study: approach
module: rnav_sloping_final
template: true

rules:
  slope_datum:
    cite: Vol 2 7.4.5
    says: The elevation from which the surface rises.
    gives: ft
    value: runway.threshold_elevation

  range_under_slope(position):
    cite: Vol 2 7.4.9
    says: The distance from the threshold at which the surface is read.
    gives: ft
    value: range_on_final(position)

  effective_elevation(obstacle):
    cite: Vol 2 7.4.8b
    says: The elevation at which an obstacle is evaluated as if it stood on the course.
    gives: ft
    value: assumed_top(obstacle) - side_allowance(obstacle)

  slope_penetration(obstacle):
    cite: Vol 2 7.4.9
    says: How far it rises through the sloping surface. Below the surface, this is negative.
    gives: ft
    value: effective_elevation(obstacle) - surface_on_course(range_under_slope(obstacle))

  raw_obstacle:
    cite: Annex E 1.2b
    says: The obstacle that, on raw data, rises farthest through the surface or comes nearest to it.
    value: >-
      if_applicable(highest(o in obstacles(sloping_area) where counts(o) by slope_penetration(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  nearest_obstacle:
    cite: Annex E 1.2a
    says: That obstacle at its most adverse position and elevation.
    value: >-
      highest(o in displaced(raised_for_accuracy(raw_obstacle, "precision"), position_doubt(raw_obstacle, "precision"))
      by slope_penetration(o))

  greatest_penetration:
    cite: Vol 2 7.4.9
    says: Its penetration.
    report: true
    gives: ft
    value: with_trees(slope_penetration(nearest_obstacle))

  is_penetrated:
    cite: Vol 2 7.4.9
    says: Whether the sloping surface is penetrated, on the data at hand.
    value: so_far(greatest_penetration) > 0 ft

  lies_under_slope(position):
    cite: Vol 2 7.4.5
    says: Whether the surface reaches as near to the threshold as a position.
    value: range_under_slope(position) >= slope_start_range

  highest_penetration_by(obstacle):
    cite: Annex E 1.2a
    says: An obstacle where, within its accuracy, it penetrates at the greatest effective elevation.
    value: >-
      highest(o in displaced(raised_for_accuracy(obstacle, "precision"), position_doubt(obstacle, "precision"))
      where slope_penetration(o) > 0 ft and lies_under_slope(o) by effective_elevation(o))

  other_suspects:
    cite: Annex E 1.2b
    says: The controlling obstacles of other parts of the final, which their accuracy may put under the slope.
    gives: list of obstacle
    value: '[]'

  penetrating_obstacle:
    cite: Vol 2 7.3.13b
    says: Of the obstacles that penetrate, the highest sets the DA, though another may penetrate farther.
    let:
      highest_raw: >-
        highest(o in obstacles(sloping_area) where counts(o) and slope_penetration(o) > 0 ft by effective_elevation(o))
      suspects: ([raw_obstacle] + if_applicable([highest_raw], []) if is_penetrated else []) + other_suspects
      adjusted: '[highest_penetration_by(o) for o in suspects where applies(highest_penetration_by(o))]'
    value: highest(o in adjusted + ([nearest_obstacle] if is_penetrated else []) by effective_elevation(o))

  controlling_obstacle:
    cite: Vol 2 7.4.9
    says: That obstacle or, if the surface is clear, the one nearest to it, with the trees on it.
    report: true
    let:
      found: if_applicable(penetrating_obstacle, nearest_obstacle)
    value: with_elevation(found, assumed_top(found))

  altitude_for_slope:
    cite: Vol 2 7.4.18a
    says: The DA that the sloping surface requires, before adjustments. A clear one asks only the threshold's elevation.
    gives: ft
    cases:
      - when: applies(penetrating_obstacle)
        value: with_trees(da_for_elevation(effective_elevation(penetrating_obstacle)))
      - says: The penetration adds nothing here, unless it is only a bound.
        value: slope_datum + max(greatest_penetration, 0 ft)

checks:
  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: has_known_accuracy(controlling_obstacle)
    else: The accuracy of {controlling_obstacle} is negative.

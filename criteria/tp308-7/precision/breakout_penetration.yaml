# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 4, 4.5 and 4.6: one obstacle through a breakout surface.
study: approach
for: breakout_penetration

rules:
  penetrating_obstacle:
    cite: Vol 3 App 4 4.5
    says: The obstacle, with the trees on it.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  penetration:
    cite: Vol 3 App 4 2.4
    says: By how much it penetrates, at the worst place and height that its accuracy allows.
    report: true
    gives: ft
    let:
      worst: highest(o in displaced(intruder, precision_sideways_doubt(intruder)) by raw_penetration(o))
    value: with_trees(raw_penetration(worst) + precision_upward_doubt(intruder))

  clearing_elevation:
    cite: Vol 3 App 4 4.6
    says: The elevation to which its top must be lowered. No change to the minima is a remedy here.
    report: true
    gives: ft
    value: round_down(assumed_top(intruder) - so_far(penetration), 1 ft)

checks:
  obstacle_is_under_the_breakout:
    cite: Vol 3 App 4 4.6
    says: The obstacle is removed or lowered where it can be.
    should: penetration <= 0 ft
    else: It is {so_far(penetration)} through the surface.

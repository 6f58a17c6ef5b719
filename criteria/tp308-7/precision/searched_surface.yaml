# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The search of one surface of Volume 3's appendices. A module that extends this gives `evaluation_area`,
# `surface_elevation(position)`, `is_left_out(obstacle)` and `penetrations`.
study: approach
template: true

rules:
  raw_penetration(obstacle):
    cite: Vol 1 216
    says: How far an obstacle rises through the surface. It is negative for one below.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  suspects:
    cite: Vol 1 216
    says: The listed obstacles that count, and the terrain post that comes highest against the surface.
    let:
      listed: '[o for o in listed_obstacles(evaluation_area)]'
      post: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))
    value: '[o for o in listed where not is_left_out(o)] + if_applicable([post], [])'

  intruders:
    cite: Vol 1 216
    says: Those that penetrate.
    value: '[o for o in suspects where so_far(raw_penetration(o)) > 0 ft]'

  greatest_penetration:
    cite: Vol 1 216
    says: The most by which anything rises through the surface. It is negative where all is clear.
    report: true
    gives: ft
    cases:
      - when: count(suspects) > 0
        value: with_trees(max([raw_penetration(o) for o in suspects] + [p.penetration for p in penetrations]))
      - when: is_empty(without(evaluation_area, surveyed_ground))
        says: The whole area is surveyed, and holds no obstacle.
        value: 0 ft
      - value: at_least(0 ft, "the area holds neither terrain nor a listed obstacle")

  controlling_obstacle:
    cite: Vol 1 216
    says: The obstacle that penetrates most.
    report: true
    value: highest(p in penetrations by so_far(p.penetration)).penetrating_obstacle

checks:
  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of each obstacle that penetrates is known, and allowed for.
    when: count(intruders) > 0
    must: all(has_known_accuracy(o) for o in intruders)
    else: The accuracy of an obstacle is negative.

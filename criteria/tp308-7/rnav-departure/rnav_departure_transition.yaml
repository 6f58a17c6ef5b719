# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, chapter 4: an en route transition. Its legs count in the gradient of each runway that leads to it.
study: departure
for: route
module: rnav_departure_transition
when: rnav and not given(runway)

rules:
  paths_from_runways:
    cite: Vol 2 4.4.1
    says: The transition as it is flown from each runway that leads to it.
    value: >-
      [p for r in routes where r.rnav and given(r.runway)
      for p in r.transition_paths + r.other_transition_paths where p.transition == route]

  route_is_covered:
    cite: Vol 2 4.4.1
    says: Distances are measured from a runway, so an assessed route must lead to the transition.
    value: count(paths_from_runways) > 0 or not_assessed("no assessed RNAV route leads to the first fix of {name}")

  controlling_obstacle:
    cite: Vol 2 4.4.3
    says: The obstacle that needs the steepest climb from any runway or, under clear surfaces, comes nearest to one.
    report: true
    let:
      own: '[l.section for p in paths_from_runways for l in p.flown where l.is_under_surface]'
      steepest: highest(s in own where applies(s.required_climb_to) by s.required_gradient)
      nearest: highest(s in own where applies(s.penetration) by s.penetration)
    value: if_applicable(steepest, nearest).controlling_obstacle

checks:
  transition_is_cleared:
    cite: Vol 2 4.4.3
    says: The gradient that is published for each runway clears every leg of the transition.
    each: path in paths_from_runways
    must: >-
      all(l.section.required_gradient <= l.gradient_flown for l in path.flown where l.is_under_surface)
      and (count(path.flown) == path.written or not_assessed("chapter 4 does not construct every leg of {name}"))
    else: "{first(path.flown)} and the legs after it need a steeper gradient."

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 232d: the descent on an initial leg, which 233d and 236a(3) repeat.
study: approach
template: true

rules:
  descent_gradient:
    cite: Vol 1 232d
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

  greatest_gradient:
    cite: Vol 1 232d
    says: The steepest descent allowed.
    gives: ft/NM
    cases:
      - when: not high_altitude
        value: 500 ft/NM
      - when: leg.path == "AF"
        value: high_arc_gradient(max(leg.arc_radius, 7 NM))
      - value: 1000 ft/NM

checks:
  descent_is_not_too_steep:
    cite: Vol 1 232d
    says: The descent, to the nearest foot a mile, is within the limit.
    must: round_nearest(descent_gradient, 1 ft/NM) <= greatest_gradient
    else: The descent is {descent_gradient}, and the limit is {greatest_gradient}.

  descent_is_optimum:
    cite: Vol 1 232d
    says: A steeper descent than the optimum is only for where it is needed.
    let:
      optimum: 800 ft/NM if high_altitude else 250 ft/NM
    should: round_nearest(descent_gradient, 1 ft/NM) <= optimum
    else: The descent is {descent_gradient}, and the optimum is {optimum}.

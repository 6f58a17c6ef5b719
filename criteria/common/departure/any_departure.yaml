# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: departure
for: route

checks:
  route_is_assessed:
    cite: segments
    says: The ruleset has criteria for this kind of route.
    must: >-
      if_applicable(route_is_covered, not_assessed("the ruleset has no criteria for RNAV departures" if rnav
      else "a route without a runway is flown en route; study it as an airway"))
    else: The route is not assessed.

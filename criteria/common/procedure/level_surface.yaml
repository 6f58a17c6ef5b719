# yaml-language-server: $schema=../../../schemas/rules.schema.json
# An altitude held over an area. A module that extends this gives `primary_area`, `evaluation_area`,
# `secondary_share(obstacle)`, `primary_clearance(obstacle)`, `secondary_clearance(obstacle)` (at the inner edge),
# `altitude_increment` and `stated_altitude`. Its ruleset gives `assumed_top(obstacle)`.
study: [approach, holding, airway]
module: level_surface
template: true

rules:
  is_assessed:
    cite: level surface
    says: Criteria for this subject exist.
    value: "true"

  clearance(obstacle):
    cite: level surface
    says: The clearance over an obstacle. Across a secondary area it tapers to nothing.
    cases:
      - when: inside(obstacle, primary_area)
        value: primary_clearance(obstacle)
      - value: secondary_clearance(obstacle) * secondary_share(obstacle)

  required_altitude(obstacle):
    cite: level surface
    says: The altitude that clears one obstacle.
    value: assumed_top(obstacle) + clearance(obstacle)

  critical_obstacle:
    cite: level surface
    says: The obstacle or terrain post that requires the highest altitude.
    value: >-
      if_applicable(highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  controlling_obstacle:
    cite: level surface
    says: That obstacle as it is documented, with the trees on it.
    report: true
    value: with_elevation(critical_obstacle, assumed_top(critical_obstacle))

  controlling_clearance:
    cite: level surface
    says: The clearance applied over the controlling obstacle, with its adjustments.
    report: true
    gives: ft
    value: clearance(critical_obstacle)

  unrounded_altitude:
    cite: level surface
    says: The altitude that clears the controlling obstacle, before rounding.
    report: true
    gives: ft
    value: with_trees(required_altitude(critical_obstacle))

  minimum_altitude:
    cite: level surface
    says: The lowest altitude that may be published.
    report: true
    minimum: true
    draw: label
    gives: ft
    value: round_up(unrounded_altitude, altitude_increment)

  flown_altitude:
    cite: level surface
    says: The stated altitude or, without one, the minimum.
    draw: altitude
    value: if_applicable(stated_altitude, minimum_altitude)

  clearance_surface:
    cite: level surface
    says: The level that an obstacle in the primary area may reach under that altitude.
    draw: surface
    value: flown_altitude - primary_clearance(critical_obstacle)

checks:
  altitude_is_high_enough:
    cite: level surface
    says: The altitude clears every obstacle in the area.
    when: given(stated_altitude)
    must: stated_altitude >= unrounded_altitude
    else: "{stated_altitude} is {unrounded_altitude - stated_altitude} too low; {controlling_obstacle} controls."

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a segment whose area the ruleset gives, but not all of its clearance. Its `lacking` module extends this. Another
# module gives `primary_area`, `evaluation_area` and `primary_clearance(obstacle)`.
study: approach
template: true
extends: level_surface
drops: [altitude_is_high_enough]

rules:
  clearance(obstacle):
    replaces: true
    cite: level surface
    says: There is no secondary area.
    value: primary_clearance(obstacle)

  minimum_altitude:
    replaces: true
    cite: level surface
    says: The altitude before the adjustments and the rounding of the general criteria.
    report: true
    minimum: true
    gives: ft
    value: partly_assessed(unrounded_altitude, "the ruleset lacks the general criteria for this segment")

checks:
  altitude_is_high_enough:
    cite: level surface
    says: The altitude clears every obstacle in the area.
    when: given(stated_altitude)
    must: stated_altitude >= minimum_altitude
    else: "{stated_altitude} is too low: {controlling_obstacle} needs {minimum_altitude}."

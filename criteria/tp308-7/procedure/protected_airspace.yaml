# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a subject whose area grows with its altitude. A module that extends this gives `protected`, the record for the
# altitude that it settles on, whose own module extends `level_segment`.
study: [approach, holding, airway]
template: true

rules:
  primary_area:
    cite: Vol 1 202
    says: The ground over which the full clearance applies.
    report: true
    draw: area
    value: protected.primary_area

  evaluation_area:
    cite: Vol 1 202
    says: The primary area together with the secondary area.
    report: true
    draw: secondary
    value: protected.evaluation_area

  controlling_obstacle:
    cite: Vol 1 202
    says: The obstacle that requires the highest altitude, with its trees and its accuracy.
    report: true
    value: protected.controlling_obstacle

  controlling_clearance:
    cite: Vol 1 202
    says: The clearance applied over it.
    report: true
    gives: ft
    value: protected.controlling_clearance

  unrounded_altitude:
    cite: Vol 1 202
    says: The altitude that clears it, before rounding.
    report: true
    gives: ft
    value: protected.unrounded_altitude

  flown_altitude:
    cite: Vol 1 202
    says: The stated altitude or, without one, the minimum.
    draw: altitude
    value: if_applicable(stated_altitude, minimum_altitude)

  clearance_surface:
    cite: Vol 1 202
    says: The level that an obstacle in the primary area may reach under that altitude.
    draw: surface
    value: flown_altitude - protected.primary_clearance(protected.critical_obstacle)

checks:
  altitude_is_high_enough:
    cite: Vol 1 202
    says: The altitude clears every obstacle in the area.
    when: given(stated_altitude)
    must: stated_altitude >= unrounded_altitude
    else: "{stated_altitude} is {unrounded_altitude - stated_altitude} too low; {controlling_obstacle} controls."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: has_known_accuracy(protected.raw_obstacle)
    else: The accuracy of {protected.raw_obstacle} is negative.

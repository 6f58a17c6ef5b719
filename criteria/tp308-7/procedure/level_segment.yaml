# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A level surface under TP 308, with the accuracy adjustments of Annex E. A module that extends this also gives
# `accuracy_class(obstacle)`.
study: [approach, holding, airway]
template: true
extends: level_surface

rules:
  raw_obstacle:
    cite: Annex E 1.2b
    says: The obstacle that controls on raw data. It alone is adjusted.
    value: >-
      if_applicable(highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o)),
      missing("the area holds neither terrain nor a listed obstacle"))

  accuracy_adjustment:
    cite: Annex E 1.2a
    says: The height added to it for its accuracy.
    report: true
    value: vertical_adjustment(vertical_accuracy(raw_obstacle) otherwise 0 ft, accuracy_class(raw_obstacle))

  critical_obstacle:
    replaces: true
    cite: Vol 1 216
    says: That obstacle at its most adverse position and elevation.
    let:
      doubt: horizontal_adjustment(horizontal_accuracy(raw_obstacle) otherwise 0 ft, accuracy_class(raw_obstacle))
      moved: highest(o in displaced(raw_obstacle, doubt) by required_altitude(o))
    value: with_elevation(moved, moved.elevation + accuracy_adjustment)

  class_f_below:
    cite: Vol 1 215
    says: The Class F airspace that meets the primary area. Security airspace may be entered with authorization (c).
    value: >-
      [a for a in special_use_airspace
      where meets(a.boundary, primary_area) and not (a.activity == "security" and given(a.authorization))]

  altitude_over_class_f(special_use_area):
    cite: Vol 1 215
    says: The altitude that keeps the surface out of it.
    gives: ft
    cases:
      - when: special_use_area.activity == "security" and given(special_use_area.clearance)
        cite: Vol 1 215b
        value: special_use_area.ceiling + max(special_use_area.clearance, 100 ft)
      - cite: Vol 1 215a
        reading: The maximum clearance is taken to be the full primary clearance of the segment.
        value: special_use_area.ceiling + primary_clearance(critical_obstacle)

  controlling_airspace:
    cite: Vol 1 215
    says: The Class F airspace that asks more than any obstacle does.
    report: true
    value: >-
      highest(a in class_f_below where altitude_over_class_f(a) > so_far(required_altitude(critical_obstacle))
      by altitude_over_class_f(a))

  unrounded_altitude:
    replaces: true
    cite: Vol 1 202
    says: The altitude that clears the controlling obstacle and any Class F airspace, before rounding.
    report: true
    gives: ft
    value: with_trees(max([required_altitude(critical_obstacle)] + [altitude_over_class_f(a) for a in class_f_below]))

checks:
  altitude_is_high_enough:
    replaces: true
    cite: Vol 1 202
    says: The altitude clears all that is in the area.
    when: given(stated_altitude)
    let:
      cause: if_applicable("{controlling_airspace}", "{controlling_obstacle}")
    must: stated_altitude >= unrounded_altitude
    else: "{stated_altitude} is {unrounded_altitude - stated_altitude} too low; {cause} controls."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: has_known_accuracy(raw_obstacle)
    else: The accuracy of {raw_obstacle} is negative.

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
      highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o))
      otherwise missing("the area holds neither terrain nor a listed obstacle")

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

checks:
  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: min(horizontal_accuracy(raw_obstacle), vertical_accuracy(raw_obstacle)) >= 0 ft
    else: The accuracy of {raw_obstacle} is negative.

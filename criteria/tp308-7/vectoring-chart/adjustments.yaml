# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex E, applied to a sector.
study: vectoring-chart
for: sector

rules:
  stated_accuracy(obstacle):
    cite: Annex E 1.1a
    says: The accuracy that the study gives for data that has none of its own.
    value: terrain_accuracy if obstacle.kind == "terrain" else obstacle_accuracy

  horizontal_accuracy(obstacle):
    cite: Annex E 1.1a
    says: The horizontal accuracy of an obstacle.
    value: obstacle.horizontal_accuracy otherwise stated_accuracy(obstacle).horizontal

  vertical_accuracy(obstacle):
    cite: Annex E 1.1a
    says: The vertical accuracy of an obstacle.
    value: obstacle.vertical_accuracy otherwise stated_accuracy(obstacle).vertical

  takes_mountain_row(obstacle):
    cite: Annex E 1.1b
    says: Whether the obstacle has the clearance of row (5).
    reading: Vectoring altitudes are named only in the row for 1,500 and 2,000 ft. With less clearance, row (4) is used.
    value: basic_clearance(obstacle) >= 1500 ft

  displacement(obstacle):
    cite: Annex E 1.2a
    says: How far the obstacle may be from its stated position.
    let:
      accuracy: horizontal_accuracy(obstacle) otherwise 0 ft
    value: >-
      horizontal_adjustment(accuracy, "mountainous") if takes_mountain_row(obstacle)
      else horizontal_adjustment(accuracy, "initial")

  rise(obstacle):
    cite: Annex E 1.2a
    says: How much higher it may be.
    let:
      accuracy: vertical_accuracy(obstacle) otherwise 0 ft
    value: >-
      vertical_adjustment(accuracy, "mountainous") if takes_mountain_row(obstacle)
      else vertical_adjustment(accuracy, "initial")

  raw_obstacle:
    cite: Annex E 1.2b
    says: The obstacle that controls on raw data. It alone is adjusted.
    value: highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o))

  accuracy_adjustment:
    cite: Annex E 1.2a
    says: The height added to it for its accuracy.
    report: true
    value: rise(raw_obstacle)

  critical_obstacle:
    replaces: true
    cite: Annex E 1.2a
    says: That obstacle at its most adverse position and elevation.
    let:
      moved: highest(o in displaced(raw_obstacle, displacement(raw_obstacle)) by required_altitude(o))
    value: with_elevation(moved, moved.elevation + accuracy_adjustment)

checks:
  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: min(horizontal_accuracy(raw_obstacle), vertical_accuracy(raw_obstacle)) >= 0 ft
    else: The accuracy of {raw_obstacle} is negative.

  no_other_obstacle_is_higher_once_adjusted:
    cite: Annex E 1.2b
    says: No other obstacle would control if it too were adjusted.
    let:
      rival: highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o) + rise(o))
      needed: required_altitude(rival) + rise(rival)
    should: needed <= unrounded_altitude
    else: Only the obstacle that controls on raw data is adjusted, but {rival}, adjusted, would need {needed}.

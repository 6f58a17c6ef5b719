# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A level surface without secondary areas. A module that extends this gives `primary_area`, `evaluation_area`,
# `primary_clearance(obstacle)`, `altitude_increment` and `accuracy_row`.
study: approach
template: true
extends: level_surface

rules:
  clearance(obstacle):
    replaces: true
    cite: level surface
    says: There is no secondary area, so the clearance does not taper.
    value: primary_clearance(obstacle)

  worst_obstacle_in(area):
    cite: level surface
    says: The obstacle or terrain post that requires the highest altitude, raised for its accuracy.
    let:
      worst: >-
        if_applicable(highest(o in obstacles(area) where counts(o) by required_altitude(o)),
        missing("the area holds neither terrain nor a listed obstacle"))
    value: with_accuracy(worst, accuracy_row)

  critical_obstacle:
    replaces: true
    cite: level surface
    says: That obstacle in this area.
    value: worst_obstacle_in(evaluation_area)

checks:
  accuracy_is_known:
    cite: level surface
    says: Where there are accuracy standards, the accuracy of the controlling obstacle is known.
    when: assessed(vertical_standard(accuracy_row))
    must: height_accuracy(critical_obstacle) >= 0 ft
    else: The accuracy of {critical_obstacle} is negative.

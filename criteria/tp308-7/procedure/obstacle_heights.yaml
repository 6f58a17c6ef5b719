# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, holding, airway, departure]
for: procedure

rules:
  assumed_top(obstacle):
    cite: Vol 1 217
    says: The elevation to clear. Ground on a map may reach to just under the next contour, and terrain carries trees.
    gives: ft
    cases:
      - when: obstacle.kind in ["contour", "approximate-spot-height"]
        value: obstacle.elevation + obstacle.contour_interval - 1 ft + (vegetation otherwise 0 ft)
      - when: obstacle.is_ground
        value: obstacle.elevation + (vegetation otherwise 0 ft)
      - value: obstacle.elevation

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

  has_known_accuracy(obstacle):
    cite: Annex E 1.1b
    says: Whether both are known. It is missing where either is not given.
    value: min(horizontal_accuracy(obstacle), vertical_accuracy(obstacle)) >= 0 ft

  raised_for_accuracy(obstacle, accuracy_class):
    cite: Annex E 1.2a
    says: An obstacle at its most adverse elevation.
    let:
      added: vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, accuracy_class)
    value: with_elevation(obstacle, obstacle.elevation + added)

  position_doubt(obstacle, accuracy_class):
    cite: Annex E 1.2a
    says: How far it is moved towards its most adverse position.
    value: horizontal_adjustment(horizontal_accuracy(obstacle) otherwise 0 ft, accuracy_class)

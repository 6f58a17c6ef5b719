# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The heights of obstacles, for a ruleset that leaves them to other documents. Its procedure module extends this.
study: approach
template: true

rules:
  assumed_top(obstacle):
    cite: obstacles
    says: The elevation to clear.
    reading: The document does not say how ground is read. It carries the trees, and on a map reaches the next contour.
    gives: ft
    cases:
      - when: obstacle.kind in ["contour", "approximate-spot-height"]
        value: obstacle.elevation + obstacle.contour_interval + (vegetation otherwise 0 ft)
      - when: obstacle.is_ground
        value: obstacle.elevation + (vegetation otherwise 0 ft)
      - value: obstacle.elevation

  height_accuracy(obstacle):
    cite: obstacles
    says: The vertical accuracy of an obstacle, or the one that the study gives for its kind of data.
    value: >-
      obstacle.vertical_accuracy
      otherwise (terrain_accuracy if obstacle.kind == "terrain" else obstacle_accuracy).vertical

  with_accuracy(obstacle, row):
    cite: obstacles
    says: A controlling obstacle, raised for the accuracy that it is stated to have.
    takes: {row: "one of precision, non-precision, intermediate, initial"}
    cases:
      - when: height_accuracy(obstacle) > 0 ft otherwise false
        value: >-
          with_elevation(obstacle, obstacle.elevation + so_far(vertical_adjustment(height_accuracy(obstacle), row)))
      - value: obstacle

checks:
  precipitous_terrain_is_allowed_for:
    cite: obstacles
    says: The segments of a radar approach allow for precipitous terrain.
    when: type == "ASR"
    must: >-
      not_assessed("the ruleset lacks the method for precipitous terrain; only each leg's precipitous_addition is
      applied")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  assumed_obstacle_height:
    cite: 10.2.6a
    says: The height of the adverse assumption obstacle (AAO), an uncharted structure that may stand on terrain.
    reading: The height is left to Order 8260.19, which we lack. It is taken from N 8260.57.
    value: 200 ft

  exempt_ground:
    cite: 10.2.6a
    says: The areas round airports that carry no assumed obstacle. Order 8260.19 defines them, so the study states them.
    value: union(zone.boundary for zone in assumed_obstacle_exemptions) otherwise nowhere()

  carries_assumed_obstacle(obstacle):
    cite: 10.2.6a
    says: Terrain carries it, unless it has the full mountain clearance or lies in an exempt area.
    value: >-
      obstacle.is_ground and (reduction_applies or not in_mountains(obstacle)) and not inside(obstacle, exempt_ground)

  ground_elevation(obstacle):
    cite: 10.2.8
    says: The elevation taken for a piece of terrain.
    cases:
      - when: obstacle.kind in ["contour", "approximate-spot-height"]
        reading: The text is silent on terrain read from a map. The ground is taken to reach the next contour.
        value: obstacle.elevation + obstacle.contour_interval
      - value: obstacle.elevation

  real_top(obstacle):
    cite: 10.2.8
    says: The top of what really stands there, which on terrain is the trees.
    value: ground_elevation(obstacle) + (vegetation otherwise 0 ft) if obstacle.is_ground else obstacle.elevation

  assumed_top(obstacle):
    cite: 10.2.6a
    says: The elevation to clear.
    cases:
      - when: carries_assumed_obstacle(obstacle)
        reading: The text does not say how trees and the assumed obstacle combine. The higher of the two is cleared.
        value: max(real_top(obstacle), ground_elevation(obstacle) + assumed_obstacle_height)
      - value: real_top(obstacle)
    examples:
      - given: {mountainous: false, vegetation: 60 ft, obstacle: {kind: terrain, elevation: 1000 ft}}
        expect: 1200 ft
      - says: With the full mountain clearance, only the trees are added.
        given: {mountainous: true, vegetation: 60 ft, obstacle: {kind: terrain, elevation: 1000 ft}}
        expect: 1060 ft

  lacks_vegetation:
    cite: 10.2.8
    says: Whether the study leaves out the trees although some terrain has no assumed obstacle to stand for them.
    let:
      bare: highest(o in terrain(evaluation_area) where counts(o) and not carries_assumed_obstacle(o) by o.elevation)
    value: not given(vegetation) and given(bare)

  obstacle_type(obstacle):
    cite: 10.2.6
    says: The obstruction type for the form.
    cases:
      - when: not obstacle.is_ground
        value: '"OBS"'
      - when: carries_assumed_obstacle(obstacle) and assumed_obstacle_height >= (vegetation otherwise 0 ft)
        value: '"AAO"'
      - value: '"TER"'

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart

rules:
  assumed_obstacle_height:
    replaces: true
    cite: 4.5.1
    value: 200 ft

  exempt_ground:
    replaces: true
    cite: 4.5.1
    says: The exempt areas of the airports for which the study says that obstacle data exists.
    value: union(airport.exempt_area for airport in airports where airport.obstacle_data) otherwise nowhere()

  real_top(obstacle):
    replaces: true
    cite: "4.6"

  assumed_top(obstacle):
    replaces: true
    cite: 4.5.1
    says: The elevation to clear. Trees count as ground, so the assumed obstacle stands on top of them.
    value: real_top(obstacle) + (assumed_obstacle_height if carries_assumed_obstacle(obstacle) else 0 ft)

  obstacle_type(obstacle):
    replaces: true
    cite: Appendix 1
    value: '"OBS" if not obstacle.is_ground else "AAO" if carries_assumed_obstacle(obstacle) else "TER"'

  lacks_vegetation:
    replaces: true
    cite: "4.6"
    says: Every terrain value must include an allowance for vegetation.
    value: not given(vegetation)

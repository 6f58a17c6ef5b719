# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The steps that every ruleset shares. Each gives `buffered_area`, `ground_elevation`, `assumed_top`, `clearance`,
# `unreduced_clearance`, `lowest_reduction`, `obstacle_type`, `obstacle_altitude`, `airspace_altitude` and
# `altitude_increment`.
study: vectoring-chart
for: sector

rules:
  evaluation_area:
    cite: evaluation area
    says: The ground that is searched for obstacles.
    report: true
    draw: buffer
    cases:
      - when: is_isolation_area
        says: An isolation area is itself a buffer, and gets no other.
        value: area
      - value: buffered_area

  required_altitude(obstacle):
    cite: clearance
    says: The altitude that clears one obstacle.
    value: assumed_top(obstacle) + clearance(obstacle)

  critical_obstacle:
    cite: altitude
    says: The obstacle or terrain post that requires the highest altitude, as its file gives it.
    value: highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o))

  controlling_obstacle:
    cite: altitude
    says: That obstacle as it is documented, with all that is assumed to stand on it.
    report: true
    let:
      found: critical_obstacle
    value: labelled(with_elevation(found, assumed_top(found)), obstacle_type(found))

  controlling_clearance:
    cite: clearance
    says: The clearance applied over the controlling obstacle.
    report: true
    value: clearance(critical_obstacle)

  clearance_reduction:
    cite: clearance
    says: How much less that is than the unreduced clearance.
    report: true
    value: unreduced_clearance(critical_obstacle) - controlling_clearance

  unrounded_altitude:
    cite: altitude
    says: The altitude that clears the controlling obstacle, before rounding.
    report: true
    value: required_altitude(critical_obstacle)

  altitude_adjustment:
    cite: altitude
    says: What rounding adds to that altitude.
    report: true
    value: obstacle_altitude - unrounded_altitude

  minimum_altitude:
    cite: altitude
    says: The lowest altitude that the sector may have.
    minimum: true
    report: true
    value: max(obstacle_altitude, airspace_altitude otherwise obstacle_altitude)

  charted_altitude:
    cite: altitude
    says: The altitude that the study states or, without one, the minimum.
    draw: label in hundreds
    value: altitude otherwise minimum_altitude

  controlled_by:
    cite: altitude
    says: What sets the minimum altitude, as one of the obstruction types of the forms.
    report: true
    cases:
      - when: not (airspace_altitude >= minimum_altitude otherwise false)
        value: obstacle_type(critical_obstacle)
      - when: governing_airspace.floor.above_ground
        value: '"TER/AS"'
      - value: '"AS"'

  controller:
    cite: altitude
    says: The same in words.
    cases:
      - when: so_far(obstacle_altitude) >= so_far(minimum_altitude)
        value: '"{controlling_obstacle}"'
      - when: so_far(airspace_altitude) >= so_far(minimum_altitude) otherwise false
        value: '"the floor of controlled airspace"'
      - value: '"coverage"'

checks:
  altitude_is_high_enough:
    cite: altitude
    says: The altitude is at or above the minimum.
    when: given(altitude)
    must: altitude >= minimum_altitude
    else: "{altitude} is {minimum_altitude - altitude} too low; {controller} controls."

  altitude_is_a_whole_increment:
    cite: altitude
    says: Each stated altitude is a whole number of increments.
    each: >-
      stated in ([altitude] otherwise []) + ([winter_altitude] otherwise []) + ([dual_altitude.altitude] otherwise [])
    must: stated == round_up(stated, altitude_increment)
    else: "{stated} is not a multiple of {altitude_increment}."

  winter_altitude_is_not_below_the_minimum:
    cite: altitude
    says: An altitude for the cold months is at or above the minimum, whatever the climate.
    when: given(winter_altitude)
    must: winter_altitude >= minimum_altitude
    else: The winter altitude of {winter_altitude} is below {minimum_altitude}; {controller} controls.

  dual_altitude_clears_obstacles:
    cite: dual altitude
    says: A second altitude, for vectors below controlled airspace, still clears every obstacle.
    when: given(dual_altitude)
    must: dual_altitude.altitude >= obstacle_altitude
    else: The second altitude of {dual_altitude.altitude} is below {obstacle_altitude}; {controlling_obstacle} controls.

  reduction_keeps_the_least_clearance:
    cite: least clearance
    says: The reduction asks for no less than is ever allowed.
    when: given(reduced_clearance)
    must: reduced_clearance.to >= lowest_reduction
    else: "{reduced_clearance.to} is below the least clearance of {lowest_reduction}, and is not applied in full."
    examples:
      - {given: {reduced_clearance: {to: 999 ft}}, expect: fail}
      - {given: {reduced_clearance: {to: 1000 ft}}, expect: pass}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  altitude_increment:
    cite: 10.2.8
    says: Sector altitudes are multiples of this.
    value: 100 ft

  altitude_over_real_obstacles:
    cite: 10.2.6b
    says: The altitude that clears everything but the assumed obstacles.
    let:
      worst: highest(o in obstacles(evaluation_area) where counts(o) by real_top(o) + clearance(o))
    value: real_top(worst) + clearance(worst)

  rounded_altitude:
    cite: 10.2.8
    says: The altitude over the controlling obstacle, as a whole increment.
    cases:
      - when: given(round_assumed_obstacle)
        cite: 10.2.6b
        says: An assumed obstacle may be rounded to the nearest increment, but no real one loses clearance.
        value: >-
          max(round_nearest(unrounded_altitude, altitude_increment),
              round_up(altitude_over_real_obstacles, altitude_increment))
      - value: round_up(unrounded_altitude, altitude_increment)
    examples:
      - printed: true
        given: {unrounded_altitude: 3049 ft, altitude_over_real_obstacles: 2849 ft, round_assumed_obstacle: {}}
        expect: 3000 ft
      - says: A real obstacle needs more than the rounded altitude.
        given: {unrounded_altitude: 3049 ft, altitude_over_real_obstacles: 3001 ft, round_assumed_obstacle: {}}
        expect: 3100 ft

  obstacle_altitude:
    cite: 10.2.8
    says: The altitude for obstacles alone.
    report: true
    cases:
      - when: lacks_vegetation
        value: at_least(rounded_altitude, "the study gives no vegetation (write 0 ft if there is none)")
      - value: rounded_altitude

  airspace_margin:
    cite: 10.2.7
    says: The height to keep above the floor of controlled airspace, unless operations need less.
    value: 0 ft if given(reduced_airspace_buffer) else 300 ft

  airspace_altitude:
    cite: 10.2.7
    says: The lowest increment that keeps that margin.
    report: true
    value: round_up(highest_floor + airspace_margin, altitude_increment)
    examples:
      - {given: {highest_floor: 14500 ft}, expect: 14800 ft}

checks:
  rounding_is_approved:
    cite: 10.2.6b
    says: The need to round an assumed obstacle down has been shown and approved.
    when: given(round_assumed_obstacle)
    approval: round_assumed_obstacle.approval
    else: Rounding to the nearest increment ({round_assumed_obstacle.reason}) has no recorded approval.

  reduced_airspace_buffer_is_needed:
    cite: 10.2.7
    says: Operations need an altitude less than the usual margin above the floor.
    when: given(reduced_airspace_buffer)
    judgement: reduced_airspace_buffer.reason
    else: The study gives no reason for it.

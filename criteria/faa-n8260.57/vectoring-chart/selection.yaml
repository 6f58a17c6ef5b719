# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  altitude_increment:
    cite: 10.5.3c
    says: Sector altitudes are multiples of this.
    value: 100 ft

  obstacle_altitude:
    cite: 10.5.3c
    says: The altitude for obstacles alone. The nearest increment must keep the clearance, so rounding is up.
    report: true
    value: round_up(unrounded_altitude, altitude_increment)
    examples:
      - {given: {unrounded_altitude: 5201 ft}, expect: 5300 ft}
      - {given: {unrounded_altitude: 5200 ft}, expect: 5200 ft}

  airspace_altitude:
    cite: 10.5.6
    says: The lowest increment that is not below the floor of controlled airspace.
    report: true
    value: round_up(highest_floor, altitude_increment)
    examples:
      - {given: {highest_floor: 4201 ft}, expect: 4300 ft}

  airspace_margin:
    cite: 10.5.6
    says: The recommended height above that floor.
    value: 300 ft

checks:
  altitude_is_high_enough:
    replaces: true
    cite: 10.5.3c
    says: The altitude is at or above the minimum.
    when: given(altitude)
    must: altitude >= minimum_altitude
    else: "{altitude} is {minimum_altitude - altitude} too low; {controller} controls."
    # An existing obstruction may keep an altitude that was once rounded down to a multiple of 500 ft.
    may_be_waived: >-
      altitude >= round_nearest(unrounded_altitude, altitude_increment) and altitude == round_up(altitude, 500 ft)
      and (altitude >= airspace_altitude otherwise true)

  altitude_has_a_margin_above_the_floor:
    cite: 10.5.6
    says: The altitude is well inside controlled airspace.
    should: charted_altitude >= highest_floor + airspace_margin
    else: >-
      {charted_altitude} is less than {airspace_margin} above the floor of controlled airspace, at {highest_floor}.

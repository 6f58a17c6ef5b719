# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Form 26-0445, parts B to D. The minimum altitude is line D.1.
study: vectoring-chart
for: sector
drops: [dual_altitude_clears_obstacles]

rules:
  altitude_increment:
    cite: Annex B 3
    says: Sector altitudes are multiples of this.
    value: 100 ft

  altitude_over_trees:
    cite: Vol 1 217
    says: The required altitude of line A.5, which is only a lower bound until the trees are stated.
    cases:
      - when: given(vegetation)
        value: unrounded_altitude
      - value: at_least(unrounded_altitude, "the study gives no vegetation (write 0 ft if there is none)")

  obstacle_altitude:
    cite: Annex B 3
    says: The altitude for obstacles alone. The nearest increment must keep the clearance, so rounding is up.
    report: true
    value: round_up(altitude_over_trees, altitude_increment)

  airspace_altitude:
    cite: Annex B 2
    says: The lowest increment that is within controlled airspace (line B.3).
    report: true
    value: round_up(highest_floor, altitude_increment)

  has_winter:
    cite: Annex B 6c
    says: Whether any month has a mean temperature at or below freezing.
    cases:
      - when: given(altimeter_source.lowest_mean)
        value: altimeter_source.lowest_mean <= 0 degC
      - assumes: Without the mean temperature of the coldest month, a winter altitude is taken to be needed.
        value: "true"

  standard_temperature:
    cite: Annex B 6c
    says: The temperature of the ICAO standard atmosphere at the altimeter setting source.
    value: 15 degC - 6.5 delta_degC * (altimeter_source.elevation / 1 km)

  temperature_difference:
    cite: Annex B 6c
    says: How much colder than standard the coldest month's mean minimum is (line C.5).
    value: standard_temperature - altimeter_source.lowest_mean_minimum

  temperature_correction:
    cite: Annex B 6c
    says: 4 ft for each degree and each 1,000 ft above the source (line C.6). It never lowers an altitude.
    when: has_winter
    report: true
    let:
      elevation_factor: max(altitude_over_trees - altimeter_source.elevation, 0 ft) / 1000 ft
    value: elevation_factor * max(number(temperature_difference, delta_degC), 0) * 4 ft
    examples:
      - says: 5,000 ft above a source at sea level that is 35 degrees colder than standard.
        given: {altitude_over_trees: 5000 ft, altimeter_source: {elevation: 0 ft, lowest_mean_minimum: -20 degC}}
        expect: 700.0 ft

  minimum_winter_altitude:
    cite: Annex B 6c
    says: The lowest altitude for the months with a mean at or below freezing (line D.2).
    minimum: true
    when: has_winter
    report: true
    value: max(round_up(altitude_over_trees + temperature_correction, altitude_increment), minimum_altitude)

checks:
  winter_altitude_is_high_enough:
    cite: Annex B 6c
    says: The altitude for the cold months allows for the temperature. A sector with one altitude uses it all year.
    when: has_winter
    let:
      stated: winter_altitude otherwise altitude otherwise minimum_winter_altitude
    must: minimum_winter_altitude <= stated
    else: In the cold months {stated} is below {minimum_winter_altitude}. Raise it, or give a winter_altitude.

  no_altitude_is_below_controlled_airspace:
    cite: Annex B 2
    says: A second altitude is also within controlled airspace, and clears every obstacle.
    when: given(dual_altitude)
    must: dual_altitude.altitude >= max(minimum_altitude, airspace_altitude)
    else: The second altitude of {dual_altitude.altitude} is below {minimum_altitude}, which is not allowed.

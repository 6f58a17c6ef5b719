# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.6c to 7.3.9: the calculators for the temperature limits of LNAV/VNAV.
study: approach
module: vnav_temperature_formulas

rules:
  airport_isa(airport_elevation):
    cite: Vol 2 7.3.6c
    says: The standard temperature at the airport.
    calculator: 7.3-3
    takes: {airport_elevation: ft}
    gives: degC
    value: 15 degC - 0.00198 * number(airport_elevation, ft) * 1 delta_degC
    examples:
      - {given: {airport_elevation: 677.4 ft}, expect: 13.66 degC, printed: true}
      - {given: {airport_elevation: 0 ft}, expect: 59.0 degF}

  next_warmer_degree(temperature):
    cite: Vol 2 7.3.7d(iv)
    says: A temperature raised to a whole degree Celsius.
    takes: {temperature: degC}
    gives: degC
    value: 0 degC + round_up(temperature - 0 degC, 1 delta_degC)
    examples:
      - {given: {temperature: -15.00 degC}, expect: -15.0 degC, printed: true}
      - {given: {temperature: -14.99 degC}, expect: -14.0 degC, printed: true}
      - {given: {temperature: -15.01 degC}, expect: -15.0 degC, printed: true}
      - {given: {temperature: -15.99 degC}, expect: -15.0 degC, printed: true}
      - {given: {temperature: 1.22 degC}, expect: 2.0 degC, printed: true}

  mean_of_coldest_days(coldest_days):
    cite: Vol 2 7.3.7d(iii)
    says: The preliminary average cold temperature (ACT), from the coldest day of each year's coldest month.
    takes: {coldest_days: list of degC}
    gives: degC
    value: 0 degC + mean(t - 0 degC for t in coldest_days)
    examples:
      - {given: {coldest_days: [37 degF, 35 degF, 35 degF, 29 degF, 35 degF]}, expect: 34.2 degF, printed: true}
      - {given: {coldest_days: [37 degF, 35 degF, 35 degF, 29 degF, 35 degF]}, expect: 1.22 degC, printed: true}

  standard_cold_temperature(region, airport_elevation):
    cite: Vol 2 7.3.7e
    says: The preliminary ACT without records, from Table 7-3-1.
    takes: {region: "one of Conus, Alaska, Hawaii", airport_elevation: ft}
    gives: degC
    table:
      rows_by: region
      rows:
        Conus: airport_isa(airport_elevation) - 30 delta_degC
        Alaska: airport_isa(airport_elevation) - 40 delta_degC
        Hawaii: airport_isa(airport_elevation) - 20 delta_degC
    examples: [{given: {region: Conus, airport_elevation: 677.4 ft}, expect: -16.34 degC, printed: true}]

  height_error_at_250(effective_angle, angle, threshold_elevation, crossing_height):
    cite: Vol 2 7.3.8
    says: >-
      Steps 3 and 5 of calculator 3-4, and 5 and 6 of 3-5. How far above the designed path an aircraft on another
      angle is, where that path is 250 ft above the threshold.
    takes: {effective_angle: deg, angle: deg, threshold_elevation: ft, crossing_height: ft}
    gives: ft
    let:
      r: pbn_earth_radius
      range: >-
        round_up(vnav_distance_to_da(threshold_elevation + 250 ft, threshold_elevation, crossing_height, angle), 1 ft)
    value: >-
      (r + threshold_elevation + crossing_height) * exp(range / r * tan(effective_angle))
      - (r + threshold_elevation + 250 ft)

  isa_deviation_for_error(height_error, threshold_elevation):
    cite: Vol 2 7.3.8
    says: Step 6 of calculator 3-4, and 7 of 3-5. The deviation from ISA that causes such an error.
    takes: {height_error: ft, threshold_elevation: ft}
    gives: delta_degC
    let:
      mean_kelvin: 288 - 0.5 * 0.00198 * number(threshold_elevation + 250 ft, ft)
    value: height_error * mean_kelvin / (250 ft - height_error) * 1 delta_degC

  vnav_low_temperature(cold_temperature, angle, crossing_height, threshold_elevation, airport_elevation):
    cite: Vol 2 7.3.8
    says: The low limit is the ACT or, if that is warmer, the temperature at which the path flown is 2.5 degrees.
    calculator: 7.3-4
    reading: >-
      Steps 1, 2 and 4 only find which of the two is warmer, so they are compared directly. Step 8 repeats the
      Fahrenheit value and the deviation of step 9; both are taken from the ACT, like its Celsius value.
    takes: {cold_temperature: degC, angle: deg, crossing_height: ft, threshold_elevation: ft, airport_elevation: ft}
    gives: temperature_limit
    let:
      isa: airport_isa(airport_elevation)
      error: height_error_at_250(2.5 deg, angle, threshold_elevation, crossing_height)
      deviation: max(cold_temperature - isa, isa_deviation_for_error(error, threshold_elevation))
      limit: isa + deviation
    value: charted_temperature(next_warmer_degree(limit), 0 degF + round_up(limit - 0 degF, 1 delta_degF), deviation)
    examples:
      - says: The path is 2.5 degrees at -19.09 C, which is -2.36 F.
        given: {cold_temperature: -30 degC, angle: 3 deg, crossing_height: 50 ft, threshold_elevation: 100 ft,
          airport_elevation: 120 ft}
        expect: {celsius: -19.0 degC, fahrenheit: -2.0 degF, from_isa: -33.85 delta_degC}
      - given: {cold_temperature: -12 degC, angle: 3 deg, crossing_height: 50 ft, threshold_elevation: 100 ft,
          airport_elevation: 120 ft}
        expect: {celsius: -12.0 degC, fahrenheit: 11.0 degF, from_isa: -26.76 delta_degC}

  charted_temperature(in_celsius, in_fahrenheit, deviation):
    cite: Vol 2 7.3.8
    says: A limit is published on both scales.
    takes: {in_celsius: degC, in_fahrenheit: degF, deviation: delta_degC}
    gives: temperature_limit
    value: >-
      temperature_limit(name = "{in_celsius} ({in_fahrenheit})", celsius = in_celsius, fahrenheit = in_fahrenheit,
      from_isa = deviation)

  steepest_effective_angle(category):
    cite: Vol 2 7.3.9a
    says: Step 1 of calculator 3-5. The path flown may be 1.13 times the category's steepest glidepath.
    table:
      rows_by: category
      rows: {A: 1.13 * 5.7 deg, B: 1.13 * 4.2 deg, C: 1.13 * 3.6 deg, D or E: 1.13 * 3.1 deg}

  vnav_high_temperature(category, angle, crossing_height, threshold_elevation, airport_elevation):
    cite: Vol 2 7.3.9a
    says: The high limit is the temperature at which the path flown is that steep, and at most 54 C or 130 F.
    calculator: 7.3-5
    takes: {angle: deg, crossing_height: ft, threshold_elevation: ft, airport_elevation: ft}
    gives: temperature_limit
    let:
      isa: airport_isa(airport_elevation)
      error: height_error_at_250(steepest_effective_angle(category), angle, threshold_elevation, crossing_height)
      limit: isa + isa_deviation_for_error(error, threshold_elevation)
    cases:
      - when: error >= 250 ft or limit >= 54 degC
        cite: Annex C 4.2f
        says: No temperature causes an error of 250 ft or more.
        value: charted_temperature(54 degC, 130 degF, 54 degC - isa)
      - value: >-
          charted_temperature(0 degC + round_down(limit - 0 degC, 1 delta_degC),
          0 degF + round_down(limit - 0 degF, 1 delta_degF), limit - isa)
    examples:
      - says: The path is 3.503 degrees at 48.25 C, which is 118.85 F.
        given: {category: D, angle: 3.1 deg, crossing_height: 50 ft, threshold_elevation: 100 ft,
            airport_elevation: 120 ft}
        expect: {celsius: 48.0 degC, fahrenheit: 118.0 degF}
      - given: {category: A, angle: 2.6 deg, crossing_height: 50 ft, threshold_elevation: 100 ft,
          airport_elevation: 120 ft}
        expect: {celsius: 54.0 degC, fahrenheit: 130.0 degF}

  vnav_descent_rate(category, angle, threshold_elevation):
    cite: Vol 2 7.3.9b
    says: Steps 2 and 3 of calculator 3-5. The rate of descent on an angle, in feet a minute.
    calculator: 7.3-5 descent rate
    reading: The speeds of categories A and D are labelled true. They are the indicated ones of Table 7-1-3.
    takes: {angle: deg, threshold_elevation: ft}
    gives: number
    let:
      altitude: threshold_elevation + 250 ft
      speed: rnav_final_ground_speed(rnav_indicated_airspeed("final", category, altitude), altitude)
    value: round_up(sin(angle) * number(speed, kt) * 101.26859, 1)
    examples: [{given: {category: D, angle: 3 deg, threshold_elevation: 100 ft}, expect: 955}]

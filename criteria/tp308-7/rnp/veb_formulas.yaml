# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.5: the vertical error budget (VEB). `altitude` is that of the point on the glidepath.
study: approach
module: rnp_veb_formulas

rules:
  veb_navigation_error(rnp, angle):
    cite: Vol 2 6.5.2d
    says: The actual navigation performance error (anpe), as a height.
    takes: {rnp: NM, angle: deg}
    gives: ft
    value: 1.225 * rnp * tan(angle)
    examples: [{given: {rnp: 0.14 NM, angle: 3 deg}, expect: 54.6117 ft, printed: true}]

  veb_waypoint_error(angle):
    cite: Vol 2 6.5.2d
    says: The waypoint precision error (wpr).
    takes: {angle: deg}
    value: 60 ft * tan(angle)
    examples: [{given: {angle: 3 deg}, expect: 3.1445 ft, printed: true}]

  veb_altimetry_error(altitude):
    cite: Vol 2 6.5.2d
    says: The altimetry system error (ase).
    takes: {altitude: ft}
    let:
      elev: number(altitude, ft)
    value: (-0.000000088 * elev^2 + 0.0065 * elev + 50) * 1 ft
    examples:
      - {given: {altitude: 1450 ft}, expect: 59.2400 ft, printed: true}
      - {given: {altitude: 4500 ft}, expect: 77.4680 ft, printed: true}

  veb_angle_error(altitude, threshold_elevation, angle):
    cite: Vol 2 6.5.2d
    says: The vertical angle error (vae).
    takes: {altitude: ft, threshold_elevation: ft, angle: deg}
    value: (altitude - threshold_elevation) / tan(angle) * (tan(angle) - tan(angle - 0.01 deg))
    examples:
      - {given: {altitude: 4500 ft, threshold_elevation: 1200 ft, angle: 3 deg}, expect: 11.0200 ft, printed: true}
      - {given: {altitude: 1450 ft, threshold_elevation: 1200 ft, angle: 3 deg}, expect: 0.8349 ft, printed: true}

  veb_temperature_bias(altitude, threshold_elevation, from_isa):
    cite: Vol 2 6.5.3a
    says: The height error from the temperature (isad). It is negative in the cold.
    takes: {altitude: ft, threshold_elevation: ft, from_isa: delta_degC}
    let:
      deviation: number(from_isa, delta_degC)
    value: (altitude - threshold_elevation) * deviation / (288 + deviation - 0.5 * 0.00198 * number(altitude, ft))
    examples:
      - given: {altitude: 4500 ft, threshold_elevation: 1200 ft, from_isa: -20 delta_degC}
        expect: -250.4316 ft
        printed: true
      - given: {altitude: 1450 ft, threshold_elevation: 1200 ft, from_isa: -20 delta_degC}
        expect: -18.7572 ft
        printed: true

  veb_body_geometry(wingspan, bank):
    cite: Vol 2 6.5.3d
    says: How far the aircraft reaches below its path (bg). A straight leg has no bank, and so the fixed value.
    takes: {wingspan: ft, bank: deg}
    cases:
      - {when: wingspan <= 136 ft, value: "max(15 ft, 68 ft * sin(bank))"}
      - {when: wingspan <= 262 ft, value: "max(25 ft, 131 ft * sin(bank))"}
      - value: not_assessed("the vertical error budget ends at a wingspan of 262 ft")
    examples:
      - {given: {wingspan: 136 ft, bank: 18 deg}, expect: 21.0132 ft, printed: true}
      - {given: {wingspan: 136 ft, bank: 0 deg}, expect: 15.0 ft}
      - {given: {wingspan: 137 ft, bank: 0 deg}, expect: 25.0 ft}
      - {given: {wingspan: 262 ft, bank: 18 deg}, expect: 40.48 ft}
      - {given: {wingspan: 263 ft, bank: 0 deg}, expect: not assessed}

  veb_assumed_bank:
    cite: Vol 2 6.5.4b
    says: The bank that the budget assumes on an RF leg.
    value: 18 deg

  veb_clearance(altitude, threshold_elevation, angle, rnp, from_isa, body):
    cite: Vol 2 6.5.1
    says: The clearance (ROC) is the two biases and four standard deviations of the random errors.
    calculator: 6.5.2c
    reading: The formula prints 3/4. The prose and both worked results have 4/3, which gives more clearance.
    takes: {altitude: ft, threshold_elevation: ft, angle: deg, rnp: NM, from_isa: delta_degC, body: ft}
    gives: ft
    let:
      anpe: veb_navigation_error(rnp, angle)
      wpr: veb_waypoint_error(angle)
      fte: 75 ft
      ase: veb_altimetry_error(altitude)
      vae: veb_angle_error(altitude, threshold_elevation, angle)
      atis: 20 ft
      isad: veb_temperature_bias(altitude, threshold_elevation, from_isa)
    value: body - isad + 4 / 3 * sqrt(anpe^2 + wpr^2 + fte^2 + ase^2 + vae^2 + atis^2)
    examples:
      - given: {altitude: 1450 ft, threshold_elevation: 1200 ft, angle: 3 deg, rnp: 0.14 NM, from_isa: -20 delta_degC,
          body: 21.013156 ft}
        expect: 189.0049 ft
        within: 0.0001 ft  # the document adds terms that it has rounded
        printed: true
      - given: {altitude: 4500 ft, threshold_elevation: 1200 ft, angle: 3 deg, rnp: 0.14 NM, from_isa: -20 delta_degC,
          body: 21.013156 ft}
        expect: 435.5047 ft
        printed: true

  veb_slope(pfaf_height, angle, at_250, at_pfaf):
    cite: Vol 2 6.5.5
    says: The run of the surface for each foot of rise, between its heights under the 250 ft point and the PFAF.
    calculator: 6.5.5
    reading: The angle is printed with the bank's letter, here and in 6.5.6. It is the glidepath angle.
    takes: {pfaf_height: ft, angle: deg, at_250: ft, at_pfaf: ft}
    gives: number
    let:
      rise: (pfaf_height - at_pfaf) - (250 ft - at_250)
    cases:
      - when: pfaf_height > 250 ft and rise > 0 ft
        value: (pfaf_height - 250 ft) / tan(angle) / rise
      - value: not_authorized("the PFAF is too low for a surface to rise from the 250 ft point")
    examples:
      - {given: {pfaf_height: 3300 ft, angle: 3 deg, at_250: 189.0049 ft, at_pfaf: 435.5047 ft}, expect: 20.7589}
      - {given: {pfaf_height: 250 ft, angle: 3 deg, at_250: 189 ft, at_pfaf: 189 ft}, expect: not authorized}

  veb_origin(crossing_height, angle, at_250, slope):
    cite: Vol 2 6.5.6
    says: How far before the threshold the surface is at the threshold's elevation.
    calculator: 6.5.6
    takes: {crossing_height: ft, angle: deg, at_250: ft, slope: number}
    gives: ft
    value: (250 ft - crossing_height) / tan(angle) - (250 ft - at_250) * slope
    examples: [{given: {crossing_height: 55 ft, angle: 3 deg, at_250: 189.0049 ft, slope: 20.7589}, expect: 2454.6 ft}]

  veb_surface(pfaf_altitude, threshold_elevation, crossing_height, angle, rnp, from_isa, wingspan, bank):
    cite: Vol 2 6.3.11a
    says: The slope and origin of the final surface. `from_isa` is the low temperature limit less the airport's ISA.
    calculator: 6.3-8
    takes:
      {pfaf_altitude: ft, threshold_elevation: ft, crossing_height: ft, angle: deg, rnp: NM, from_isa: delta_degC,
      wingspan: ft, bank: deg}
    gives: budget_surface
    let:
      body: veb_body_geometry(wingspan, bank)
      low: veb_clearance(threshold_elevation + 250 ft, threshold_elevation, angle, rnp, from_isa, body)
      high: veb_clearance(pfaf_altitude, threshold_elevation, angle, rnp, from_isa, body)
      run: veb_slope(pfaf_altitude - threshold_elevation, angle, low, high)
    value: >-
      budget_surface(slope = run, origin = veb_origin(crossing_height, angle, low, run), clearance_at_250 = low,
      clearance_at_pfaf = high)
    examples:
      - given: {pfaf_altitude: 4500 ft, threshold_elevation: 1200 ft, crossing_height: 55 ft, angle: 3 deg, rnp: 0.14 NM,
          from_isa: -20 delta_degC, wingspan: 136 ft, bank: 18 deg}
        expect: {slope: 20.7589, origin: 2454.63 ft, clearance_at_250: 189.005 ft, clearance_at_pfaf: 435.5047 ft}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5: the calculators of missed approach section 2.
study: approach

rules:
  pbn_altitude_after_climb(start, run, gradient):
    cite: Vol 2 7.5.5b
    says: The altitude after a climb over the curved earth. From the SOC to line AB, it is that at the end of section 1.
    calculator: 7.5-1
    takes: {start: ft, run: NM, gradient: ft/NM}
    gives: ft
    value: (pbn_earth_radius + start) * exp(run * gradient / pbn_earth_radius) - pbn_earth_radius
    examples: [{given: {start: 5000 ft, run: 2 NM, gradient: 200 ft/NM}, expect: 5400.10 ft}]

  pbn_run_to_climb(start, top, gradient):
    cite: Vol 2 7.5.7b
    says: The distance in which a climb reaches an altitude, such as that of the first fix.
    calculator: 7.5-5
    takes: {start: ft, top: ft, gradient: ft/NM}
    gives: NM
    value: ln((top + pbn_earth_radius) / (start + pbn_earth_radius)) * pbn_earth_radius / gradient
    examples: [{given: {start: 5000 ft, top: 7000 ft, gradient: 200 ft/NM}, expect: 9.9971 NM}]

  missed_altitude_at_fix(soc_altitude, run, gradient):
    cite: Vol 2 7.5.7b
    says: The altitude reached at a fix.
    calculator: 7.5-6
    reading: The legend calls the distance an altitude. It is the distance from line AB, as in calculator 5-5.
    takes: {soc_altitude: ft, run: NM, gradient: ft/NM}
    gives: ft
    value: pbn_altitude_after_climb(soc_altitude, run, gradient)
    examples: [{given: {soc_altitude: 5000 ft, run: 9.9971 NM, gradient: 200 ft/NM}, expect: 7000.0 ft}]

  lpv_tia_length(soc_altitude, turn_altitude, gradient):
    cite: Vol 2 7.5.5d
    says: The length of the turn initiation area (TIA) of LPV, from line CD.
    calculator: 7.5-2a2
    takes: {soc_altitude: ft, turn_altitude: ft, gradient: ft/NM}
    gives: ft
    value: lpv_1a_length + lpv_1b_length + pbn_run_to_climb(soc_altitude, turn_altitude, gradient)
    examples: [{given: {soc_altitude: 500 ft, turn_altitude: 900 ft, gradient: 200 ft/NM}, expect: 22013 ft}]

  lpv_tia_length_in_two_climbs(soc_altitude, turn_altitude, gradient, up_to, second_gradient):
    cite: Vol 2 7.5.5d
    says: The same where a steeper climb ends below the turn altitude.
    calculator: 7.5-2a1
    takes: {soc_altitude: ft, turn_altitude: ft, gradient: ft/NM, up_to: ft, second_gradient: ft/NM}
    gives: ft
    value: lpv_tia_length(soc_altitude, up_to, gradient) + pbn_run_to_climb(up_to, turn_altitude, second_gradient)
    examples:
      - given: {soc_altitude: 500 ft, turn_altitude: 1100 ft, gradient: 400 ft/NM, up_to: 900 ft, second_gradient: 200 ft/NM}
        expect: 22013 ft

  lnav_tia_length(flat_length, mda, turn_altitude, gradient):
    cite: Vol 2 7.5.5e
    says: The length of the TIA of LNAV and LP.
    calculator: 7.5-2b2
    takes: {flat_length: ft, mda: ft, turn_altitude: ft, gradient: ft/NM}
    gives: ft
    value: flat_length * (pbn_earth_radius / (pbn_earth_radius + mda)) + pbn_run_to_climb(mda, turn_altitude, gradient)
    examples: [{given: {flat_length: 6000 ft, mda: 500 ft, turn_altitude: 900 ft, gradient: 200 ft/NM}, expect: 18152 ft}]

  lnav_tia_length_in_two_climbs(flat_length, mda, turn_altitude, gradient, up_to, second_gradient):
    cite: Vol 2 7.5.5e
    says: The same where a steeper climb ends below the turn altitude.
    calculator: 7.5-2b1
    takes: {flat_length: ft, mda: ft, turn_altitude: ft, gradient: ft/NM, up_to: ft, second_gradient: ft/NM}
    gives: ft
    value: lnav_tia_length(flat_length, mda, up_to, gradient) + pbn_run_to_climb(up_to, turn_altitude, second_gradient)
    examples:
      - given: {flat_length: 6000 ft, mda: 500 ft, turn_altitude: 1100 ft, gradient: 400 ft/NM, up_to: 900 ft,
          second_gradient: 200 ft/NM}
        expect: 18152 ft

  vnav_tia_length(flat_length, da, turn_altitude, gradient):
    cite: Vol 2 7.5.5f
    says: The length of the TIA of LNAV/VNAV.
    calculator: 7.5-2c2
    takes: {flat_length: ft, da: ft, turn_altitude: ft, gradient: ft/NM}
    gives: ft
    value: lnav_tia_length(flat_length, da, turn_altitude, gradient)
    examples: [{given: {flat_length: 4000 ft, da: 500 ft, turn_altitude: 900 ft, gradient: 200 ft/NM}, expect: 16152 ft}]

  vnav_tia_length_in_two_climbs(flat_length, da, turn_altitude, gradient, up_to, second_gradient):
    cite: Vol 2 7.5.5f
    says: The same where a steeper climb ends below the turn altitude.
    calculator: 7.5-2c1
    takes: {flat_length: ft, da: ft, turn_altitude: ft, gradient: ft/NM, up_to: ft, second_gradient: ft/NM}
    gives: ft
    value: lnav_tia_length_in_two_climbs(flat_length, da, turn_altitude, gradient, up_to, second_gradient)
    examples:
      - given: {flat_length: 4000 ft, da: 500 ft, turn_altitude: 1100 ft, gradient: 400 ft/NM, up_to: 900 ft,
          second_gradient: 200 ft/NM}
        expect: 16152 ft

  missed_turn_bank:
    cite: Vol 2 7.5.6a(2)
    says: The bank for which wind spirals are drawn.
    value: 15 deg

  missed_still_air_radius(true_airspeed):
    cite: Vol 2 7.5.6a(2)
    says: The radius of the turn without wind.
    calculator: 7.5-3a
    takes: {true_airspeed: kt}
    gives: NM
    value: number(true_airspeed, kt)^2 / (tan(missed_turn_bank) * 68625.4) * 1 NM
    examples: [{given: {true_airspeed: 200 kt}, expect: 2.1753 NM}]

  missed_turn_each_second(true_airspeed):
    cite: Vol 2 7.5.6a(2)
    says: The rate of turn, as the angle turned in a second.
    calculator: 7.5-3b
    takes: {true_airspeed: kt}
    gives: deg
    value: min(3, 3431 * tan(missed_turn_bank) / (number(180 deg, rad) * number(true_airspeed, kt))) * 1 deg
    examples:
      - {given: {true_airspeed: 200 kt}, expect: 1.4632 deg}
      - {given: {true_airspeed: 90 kt}, expect: 3.0000 deg}

  wind_spiral_growth(wind, turn_angle, each_second):
    cite: Vol 2 7.5.6a(2)
    says: How much the radius of a wind spiral has grown after some turn.
    calculator: 7.5-4
    reading: The angle is printed as part of the wind's subscript. It is a factor, which makes this the drift.
    takes: {wind: kt, turn_angle: deg, each_second: deg}
    gives: NM
    value: wind * 1 s * (turn_angle / each_second)
    examples: [{given: {wind: 30 kt, turn_angle: 180 deg, each_second: 3 deg}, expect: 0.500 NM}]

  missed_early_turn_distance(tolerance, anticipation):
    cite: Vol 2 7.5.8a
    says: How far before a fly-by fix the turn may start.
    calculator: 7.5-7
    takes: {tolerance: NM, anticipation: NM}
    gives: NM
    value: tolerance + anticipation
    examples: [{given: {tolerance: 1 NM, anticipation: 2.31 NM}, expect: 3.31 NM}]

  missed_late_turn_distance(tolerance, reaction):
    cite: Vol 2 7.5.14
    says: How far past a fly-over fix it may start.
    calculator: 7.5-8
    takes: {tolerance: NM, reaction: NM}
    gives: NM
    value: tolerance + reaction
    examples: [{given: {tolerance: 1 NM, reaction: 0.3 NM}, expect: 1.30 NM}]

  missed_altitude_over_obstacle(elevation, start_clearance, run, clearance_growth):
    cite: Vol 2 7.5.17
    says: Steps 1 and 2. The altitude that clears an obstacle. For aeroplanes the clearance grows by 48 ft/NM.
    calculator: 7.5-9 altitude
    takes: {elevation: ft, start_clearance: ft, run: NM, clearance_growth: ft/NM}
    gives: ft
    value: elevation + start_clearance + clearance_growth * run
    examples:
      - {given: {elevation: 1500 ft, start_clearance: 100 ft, run: 5 NM, clearance_growth: 48 ft/NM}, expect: 1840 ft}

  missed_climb_gradient(soc_altitude, needed, run):
    cite: Vol 2 7.5.17
    says: Step 3. The gradient that reaches that altitude.
    calculator: 7.5-9
    reading: The legend is lost. The distance is the one over which the clearance grows.
    takes: {soc_altitude: ft, needed: ft, run: NM}
    gives: ft/NM
    value: pbn_earth_radius / run * ln((pbn_earth_radius + needed) / (pbn_earth_radius + soc_altitude))
    examples: [{given: {soc_altitude: 500 ft, needed: 1840 ft, run: 5 NM}, expect: 267.98 ft/NM}]

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.20 and 8.5: the formulas of a helicopter's missed approach.
study: approach

rules:
  copter_standard_climb:
    cite: Vol 2 8.2.20
    says: The climb that every helicopter is taken to make.
    value: 400 ft/NM

  copter_clearance_growth:
    cite: Vol 2 8.2.20
    says: How much more slowly the surface rises.
    value: 96 ft/NM

  copter_missed_slope(climb_gradient):
    cite: Vol 2 8.2.20
    says: The run of the surface for each foot of rise. It is not rounded to 20.
    calculator: 8.2-16
    reading: The formula is lost. Step 2 of formula 7-17 repeats it.
    takes: {climb_gradient: ft/NM}
    gives: number
    value: 1 / (climb_gradient - copter_clearance_growth)
    examples: [{given: {climb_gradient: 400 ft/NM}, expect: 19.987, printed: true}]

  copter_flat_surface_length(indicated, mda, tolerance):
    cite: Vol 2 8.5.1c(1)
    says: The flat surface covers 8 seconds of flight, and the along-track tolerance on both sides of the MAP.
    calculator: 8.5-1
    reading: The formula is lost. Its note gives the time, and chapter 7's calculator 2-6 the 10 kt of tailwind.
    takes: {indicated: kt, mda: ft, tolerance: ft}
    gives: ft
    value: 8 s * rnav_final_ground_speed(indicated, mda) + 2 * tolerance
    examples: [{given: {indicated: 70 kt, mda: 500 ft, tolerance: 0.3 NM}, expect: 4757 ft, within: 1 ft}]

  copter_missed_full_width:
    cite: Vol 2 8.5.1c(3)
    says: The outer edge splays until it is this far from the course.
    value: copter_half_width(false) + copter_secondary_width(false)

  copter_missed_half_width(past_cd, half_width, outer_half_width):
    cite: Vol 2 8.5.1c(3)
    says: The primary half-width of section 1, from the widths of the final at line CD.
    calculator: 8.5-1a
    reading: The formula prints 0.348 for 0.3048. Only the latter gives its limit of 45,352.743 ft.
    takes: {past_cd: ft, half_width: ft, outer_half_width: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) * (1.5 NM - half_width) / (2 NM - outer_half_width) + half_width, 1.5 NM)
    examples:
      - {given: {past_cd: 45352.743 ft, half_width: 0 ft, outer_half_width: 0 ft}, expect: 1.500000 NM, printed: true}
      - {given: {past_cd: 1 NM, half_width: 0.43 NM, outer_half_width: 0.93 NM}, expect: 0.6979 NM}

  copter_missed_outer_half_width(past_cd, outer_half_width):
    cite: Vol 2 8.5.1c(3)
    says: The distance to its outer edge, which splays at 15 degrees.
    calculator: 8.5-1a secondary
    takes: {past_cd: ft, outer_half_width: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) + outer_half_width, copter_missed_full_width)
    examples: [{given: {past_cd: 1 NM, outer_half_width: 0.93 NM}, expect: 1.1979 NM}]

  copter_flat_surface_elevation(mda, adjustments):
    cite: Vol 2 8.5.1c(4)
    says: The elevation of the flat surface (HMAS).
    calculator: 8.5-1b
    reading: The formula is lost. The adjustments lower the surface, as in chapter 7's calculator 2-8.
    takes: {mda: ft, adjustments: ft}
    value: lnav_flat_surface_elevation(mda, adjustments)
    examples: [{given: {mda: 500 ft, adjustments: 40 ft}, expect: 360 ft}]

  copter_altitude_at_ab(mda, run, gradient):
    cite: Vol 2 8.5.1c(4)
    says: The helicopter's altitude at the end of section 1.
    calculator: 8.5-1c
    reading: The formula is lost. Chapter 7's calculator 5-1 is taken.
    takes: {mda: ft, run: NM, gradient: ft/NM}
    value: pbn_altitude_after_climb(mda, run, gradient)
    examples: [{given: {mda: 400 ft, run: 0.25 NM, gradient: 400 ft/NM}, expect: 500.0 ft}]

  copter_tia_length(flat_length, mda, turn_altitude, gradient):
    cite: Vol 2 8.5.3a(1)
    says: The length of the turn initiation area (TIA), from line CD.
    calculator: 8.5-2a
    reading: The formula is lost. Chapter 7's calculator 5-2b2 is taken.
    takes: {flat_length: ft, mda: ft, turn_altitude: ft, gradient: ft/NM}
    value: lnav_tia_length(flat_length, mda, turn_altitude, gradient)
    examples:
      - {given: {flat_length: 4757 ft, mda: 500 ft, turn_altitude: 900 ft, gradient: 400 ft/NM}, expect: 10833 ft}

  copter_still_air_radius(true_airspeed):
    cite: Vol 2 8.5.3a(2)(b)
    says: The radius of the turn without wind.
    calculator: 8.5-2b
    takes: {true_airspeed: kt}
    value: copter_turn_radius(true_airspeed, 0 kt, copter_bank(true_airspeed))
    examples:
      - {given: {true_airspeed: 75 kt}, expect: 0.4217 NM}
      - {given: {true_airspeed: 96 kt}, expect: 0.5386 NM}

  copter_turn_each_second(true_airspeed):
    cite: Vol 2 8.5.3a(2)(b)
    says: The rate of turn, as the angle turned in a second.
    calculator: 8.5-2c
    takes: {true_airspeed: kt}
    gives: deg
    value: min(3, 3431 * tan(copter_bank(true_airspeed)) / (number(180 deg, rad) * number(true_airspeed, kt))) * 1 deg
    examples:
      - {given: {true_airspeed: 75 kt}, expect: 2.830 deg}
      - {given: {true_airspeed: 70 kt}, expect: 3.000 deg}

  copter_highest_in_turn(turn_altitude, turn_angle):
    cite: Vol 2 8.5.3a(2)(b)
    says: The highest altitude in a turn.
    calculator: 8.5-2d
    reading: The formula is lost. 8.2.12 gives it in words.
    takes: {turn_altitude: ft, turn_angle: deg}
    value: turn_altitude + copter_height_gained_in_turn(turn_angle)
    examples: [{given: {turn_altitude: 900 ft, turn_angle: 90 deg}, expect: 3900 ft}]

  copter_spiral_growth(wind, turn_angle, each_second):
    cite: Vol 2 8.5.3a(2)(b)
    says: How much the radius of a wind spiral has grown after some turn.
    calculator: 8.5-2e
    reading: The formula is lost. Chapter 7's calculator 5-4 is taken.
    takes: {wind: kt, turn_angle: deg, each_second: deg}
    value: wind_spiral_growth(wind, turn_angle, each_second)
    examples: [{given: {wind: 30 kt, turn_angle: 90 deg, each_second: 3 deg}, expect: 0.250 NM}]

  copter_fix_distance(soc_altitude, fix_altitude, gradient):
    cite: Vol 2 8.5.3b(2)
    says: The distance from the start of climb at which an altitude is reached.
    calculator: 8.5-2f
    reading: The formula is lost. Chapter 7's calculator 5-5 is taken.
    takes: {soc_altitude: ft, fix_altitude: ft, gradient: ft/NM}
    value: pbn_run_to_climb(soc_altitude, fix_altitude, gradient)
    examples: [{given: {soc_altitude: 500 ft, fix_altitude: 1700 ft, gradient: 400 ft/NM}, expect: 3.000 NM}]

  copter_altitude_at_fix(soc_altitude, run, gradient):
    cite: Vol 2 8.5.3b(2)
    says: The altitude reached at a fix.
    calculator: 8.5-2g
    reading: The formula is lost. Chapter 7's calculator 5-6 is taken.
    takes: {soc_altitude: ft, run: NM, gradient: ft/NM}
    value: missed_altitude_at_fix(soc_altitude, run, gradient)
    examples: [{given: {soc_altitude: 500 ft, run: 3 NM, gradient: 400 ft/NM}, expect: 1700 ft}]

  copter_missed_anticipation(radius, turn_angle):
    cite: Vol 2 8.5.3b(3)
    says: The distance of turn anticipation. The formula is lost, and 8.1.6 prints it.
    calculator: 8.5-2h
    takes: {radius: NM, turn_angle: deg}
    value: copter_turn_anticipation(radius, turn_angle)
    examples: [{given: {radius: 0.8 NM, turn_angle: 90 deg}, expect: 0.800 NM}]

  copter_early_turn_distance(tolerance, anticipation):
    cite: Vol 2 8.5.3b(3)
    says: How far before a fly-by fix the turn may start. The formula is lost, and 8.5.3b(1) prints it.
    calculator: 8.5-2i
    takes: {tolerance: NM, anticipation: NM}
    value: missed_early_turn_distance(tolerance, anticipation)
    examples: [{given: {tolerance: 1 NM, anticipation: 0.8 NM}, expect: 1.80 NM}]

  copter_late_turn_distance(tolerance, reaction):
    cite: Vol 2 8.5.3b(4)
    says: How far past a fly-over fix it may start. The formula is lost, and 8.5.3b(1) prints it.
    calculator: 8.5-2j
    takes: {tolerance: NM, reaction: NM}
    value: missed_late_turn_distance(tolerance, reaction)
    examples: [{given: {tolerance: 1 NM, reaction: 0.125 NM}, expect: 1.125 NM}]

  copter_climb_gradient(soc_altitude, elevation, start_clearance, run):
    cite: Vol 2 8.5.6
    says: The gradient that clears an obstacle by the starting clearance and 96 ft for each mile.
    calculator: 8.5-3
    reading: The formula is lost. Chapter 7's calculator 5-9 is taken, with the growth that the words give.
    takes: {soc_altitude: ft, elevation: ft, start_clearance: ft, run: NM}
    gives: ft/NM
    value: >-
      missed_climb_gradient(soc_altitude,
      missed_altitude_over_obstacle(elevation, start_clearance, run, copter_clearance_growth), run)
    examples:
      - {given: {soc_altitude: 500 ft, elevation: 1300 ft, start_clearance: 100 ft, run: 2 NM}, expect: 546 ft/NM}

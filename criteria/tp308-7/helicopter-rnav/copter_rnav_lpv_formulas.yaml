# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.7: the formulas of helicopter LPV. A range is a distance before the reference datum point (RDP).
study: approach

rules:
  hlpv_setback:
    cite: Vol 2 8.7.3a
    says: The surfaces are those of section 7.4, moved out by this much.
    value: 954 ft

  hlpv_origin:
    cite: Vol 2 8.7.2e
    says: So they start this far before the RDP, at its elevation.
    value: 1154 ft

  hlpv_slope(angle):
    cite: Vol 2 8.7.2d
    says: The run of the W surface for each foot of rise.
    calculator: 8.7-1
    reading: The formula is lost. Formula 7-9 holds it, and it is chapter 7's calculator 4-1.
    takes: {angle: deg}
    value: lpv_slope(angle)
    examples: [{given: {angle: 4.5 deg}, expect: 22.667, printed: true}]

  hlpv_w_half_width(range):
    cite: Vol 2 8.7.3a
    says: The half-width of W, which is constant beyond 51,154 ft.
    calculator: 8.7-2
    takes: {range: ft}
    value: lpv_w_half_width(range - hlpv_setback)
    examples:
      - {given: {range: 1154 ft}, expect: 400.00 ft, printed: true}
      - {given: {range: 51154 ft}, expect: 2200.00 ft, printed: true}

  hlpv_w_elevation(range, angle, rdp_elevation):
    cite: Vol 2 8.7.3b
    says: The elevation of W, which is a plane over the curved earth.
    calculator: 8.7-3
    reading: The formula is lost. Chapter 7's calculator 4-4 is taken, from the origin of 8.7.2e.
    takes: {range: ft, angle: deg, rdp_elevation: ft}
    value: lpv_w_elevation(range, hlpv_setback, angle, rdp_elevation)
    examples: [{given: {range: 11154 ft, angle: 4.5 deg, rdp_elevation: 100 ft}, expect: 543.58 ft}]

  hlpv_effective_elevation(elevation, off_course, side_rise, rdp_elevation):
    cite: Vol 2 8.7.3b
    says: An obstacle's elevation, less the earth's fall abeam the course and the rise Q of X and Y.
    calculator: 8.7-4
    reading: The formula is lost. Chapter 7's calculator 4-5 is taken.
    takes: {elevation: ft, off_course: ft, side_rise: ft, rdp_elevation: ft}
    value: lpv_effective_elevation(elevation, off_course, side_rise, rdp_elevation)
    examples:
      - {given: {elevation: 900 ft, off_course: 5000 ft, side_rise: 300 ft, rdp_elevation: 100 ft}, expect: 599.40 ft}

  hlpv_x_half_width(range):
    cite: Vol 2 8.7.4a
    says: The distance to the outer edge of X.
    calculator: 8.7-5
    takes: {range: ft}
    value: lpv_x_half_width(range - hlpv_setback)
    examples: [{given: {range: 10954 ft}, expect: 1753.696 ft}]

  hlpv_x_rise(range, off_course):
    cite: Vol 2 8.7.4b
    says: X rises one foot in four from the edge of W.
    calculator: 8.7-6
    reading: The formula is lost. The words give that of chapter 7's calculator 4-7.
    takes: {range: ft, off_course: ft}
    value: lpv_x_rise(off_course, hlpv_w_half_width(range))
    examples: [{given: {range: 1154 ft, off_course: 600 ft}, expect: 50.0 ft}]

  hlpv_y_half_width(range):
    cite: Vol 2 8.7.5a
    says: The distance to the outer edge of Y.
    calculator: 8.7-7
    takes: {range: ft}
    value: lpv_y_half_width(range - hlpv_setback)
    examples: [{given: {range: 10954 ft}, expect: 2484.896 ft}]

  hlpv_y_rise(range, off_course):
    cite: Vol 2 8.7.5b
    says: Y rises one foot in seven from the edge of X.
    calculator: 8.7-8
    reading: The formula is lost. The words give that of chapter 7's calculator 4-9.
    takes: {range: ft, off_course: ft}
    value: lpv_y_rise(off_course, hlpv_w_half_width(range), hlpv_x_half_width(range))
    examples: [{given: {range: 1154 ft, off_course: 840 ft}, expect: 95.0 ft}]

  hlpv_adjusted_da(effective_elevation, angle, rdp_elevation):
    cite: Vol 2 8.7.6b
    says: For a penetration, the DA is where W is as high as the obstacle.
    calculator: 8.7-9
    reading: >-
      The formula takes the distance 954 from the DA, which gives no altitude. Chapter 7's calculator 4-12 has the same
      form, and is taken from the RDP.
    takes: {effective_elevation: ft, angle: deg, rdp_elevation: ft}
    gives: ft
    value: round_up(lpv_da_over_slope(effective_elevation, hlpv_setback, angle, 0 ft, rdp_elevation), 1 ft)
    examples:
      - {given: {effective_elevation: 400 ft, angle: 4.5 deg, rdp_elevation: 100 ft}, expect: 726 ft, within: 1 ft}

  hlpv_adjusted_angle(effective_elevation, range, rdp_elevation):
    cite: Vol 2 8.7.7
    says: The glidepath whose W surface passes through the top of an obstacle.
    calculator: 8.7-10
    reading: The formula is lost. Chapter 7's calculator 4-13 is taken.
    takes: {effective_elevation: ft, range: ft, rdp_elevation: ft}
    value: lpv_angle_to_clear(effective_elevation, range, hlpv_setback, rdp_elevation)
    examples: [{given: {effective_elevation: 543.58 ft, range: 11154 ft, rdp_elevation: 100 ft}, expect: 4.50 deg}]

  hlpv_airspeed_for_descent(angle, da, feet_a_minute):
    cite: Vol 2 8.7.7
    says: The indicated airspeed that gives a rate of descent, which is 800 or 1,000 ft a minute.
    calculator: 8.7-11
    reading: The root is printed over 303 alone. As in formula 6-1, it covers the altitude's term too.
    takes: {angle: deg, da: ft, feet_a_minute: number}
    gives: kt
    let:
      cooling: 0.00198 * number(da, ft)
      true_knots: feet_a_minute / (101.26859 * sin(angle)) - 10
    value: round_nearest(true_knots * (288 - cooling)^2.628 / (171233 * sqrt(303 - cooling)), 1) * 1 kt
    examples: [{given: {angle: 6 deg, da: 500 ft, feet_a_minute: 800}, expect: 63 kt}]

  hlpv_basic_1a_clearance:
    cite: Vol 2 8.7.9a
    says: The clearance of section 1a before its adjustments.
    value: 115 ft

  hlpv_1a_length(angle, true_airspeed):
    cite: Vol 2 8.7.9a(1)
    says: The length of section 1a, which is ten seconds of flight and the errors of the decision point.
    calculator: 8.7-13
    takes: {angle: deg, true_airspeed: kt}
    gives: ft
    let:
      anpe: 1.225 * 40 m
      wpr: 60 ft * tan(angle)
      fte: 75 ft / tan(angle)
    value: round_nearest(10 s * (true_airspeed + 10 kt) + 4 / 3 * sqrt(anpe^2 + wpr^2 + fte^2), 1 ft)
    examples: [{given: {angle: 4.5 deg, true_airspeed: 73 kt}, expect: 2689 ft}]

  hlpv_1a_half_width(past_da, da, rdp_elevation, angle):
    cite: Vol 2 8.7.9a(1)(a)
    says: The half-width of section 1a, which splays at 15 degrees from the edge of X at the DA.
    calculator: 8.7-14
    reading: The formula starts from the width of W, with 398.2 for 392.8. The words say X, which is wider.
    takes: {past_da: ft, da: ft, rdp_elevation: ft, angle: deg}
    gives: ft
    value: past_da * tan(15 deg) + hlpv_x_half_width((da - rdp_elevation) / tan(angle))
    examples: [{given: {past_da: 1000 ft, da: 400 ft, rdp_elevation: 100 ft, angle: 4.5 deg}, expect: 1253.7 ft}]

  hlpv_1b_length(da, turn_altitude, climb_gradient):
    cite: Vol 2 8.7.9a(2)
    says: The length of section 1b, in which the helicopter climbs to the lowest altitude for a turn.
    calculator: 8.7-15
    reading: The formula is lost. The climb is taken from the DA, as it is from the MDA in 8.5.1c(2).
    takes: {da: ft, turn_altitude: ft, climb_gradient: ft/NM}
    value: section_1_extension(turn_altitude - da, climb_gradient)
    examples: [{given: {da: 400 ft, turn_altitude: 500 ft, climb_gradient: 400 ft/NM}, expect: 1519.03 ft}]

  hlpv_1b_half_width(past_1a, half_width_of_1a):
    cite: Vol 2 8.7.9a(2)(a)
    says: The half-width of section 1b, which splays on to the full width.
    calculator: 8.7-16
    takes: {past_1a: ft, half_width_of_1a: ft}
    gives: ft
    value: min(past_1a * tan(15 deg) + half_width_of_1a, copter_missed_full_width)
    examples: [{given: {past_1a: 1000 ft, half_width_of_1a: 1700 ft}, expect: 1967.9 ft}]

  hlpv_1b_surface(level_elevation, past_1a, climb_gradient):
    cite: Vol 2 8.7.9a(2)(b)
    says: The elevation of the surface of section 1b.
    calculator: 8.7-17
    reading: Step 4 gives only the rise. The level surface's elevation is added, as in step 3.
    takes: {level_elevation: ft, past_1a: ft, climb_gradient: ft/NM}
    gives: ft
    value: level_elevation + max(past_1a, 0 ft) / copter_missed_slope(climb_gradient)
    examples: [{given: {level_elevation: 285 ft, past_1a: 1 NM, climb_gradient: 400 ft/NM}, expect: 589.0 ft}]

  hlpv_1b_end_clearance(da, level_elevation, length_of_1b, climb_gradient):
    cite: Vol 2 8.7.10c
    says: The helicopter's height above that surface at the end of section 1b.
    calculator: 8.7-18
    reading: The formula is lost. Its other two results are those of formulas 5-1c, from the DA, and 7-17.
    takes: {da: ft, level_elevation: ft, length_of_1b: ft, climb_gradient: ft/NM}
    gives: ft
    value: >-
      copter_altitude_at_ab(da, length_of_1b, climb_gradient)
      - hlpv_1b_surface(level_elevation, length_of_1b, climb_gradient)
    examples:
      - says: The 115 ft of section 1a, and a quarter of 96 ft.
        given: {da: 400 ft, level_elevation: 285 ft, length_of_1b: 0.25 NM, climb_gradient: 400 ft/NM}
        expect: 139.0 ft

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.3 to 7.1.34: the widths, lengths, banks and gradients of legs.
module: rnav_leg_formulas

rules:
  rnav_half_width(is_en_route):
    cite: Vol 2 7.1.2a
    says: Table 7-1-2. The primary area on each side of the course, beyond and within 30 NM of the airport.
    takes: {is_en_route: boolean}
    value: 4 NM if is_en_route else 2 NM

  rnav_secondary_width(is_en_route):
    cite: Vol 2 7.1.2a
    says: Table 7-1-2. The secondary area outside it.
    takes: {is_en_route: boolean}
    value: 2 NM if is_en_route else 1 NM

  rnav_terminal_range:
    cite: Vol 2 7.1.2b
    says: The distance from the airport reference point at which the widths change.
    value: 30 NM

  rnav_taper_length:
    cite: Vol 2 7.1.3
    says: The distance in which the primary area narrows, at 30 degrees to the course.
    gives: NM
    value: (rnav_half_width(true) - rnav_half_width(false)) / tan(30 deg)
    examples:
      - {expect: 3.46 NM, printed: true}
      - {expect: 21048.28 ft, printed: true}

  rf_taper_arc(radius):
    cite: Vol 2 7.1.4
    says: The degrees of an RF leg that the taper takes up.
    calculator: 7.1-1 arc
    takes: {radius: NM}
    gives: deg
    value: rnav_taper_length / radius * 1 rad
    examples: [{given: {radius: 10 NM}, expect: 19.85 deg}]

  rf_taper_primary(radius, turned):
    cite: Vol 2 7.1.4
    says: The distance from an RF track to the primary boundary, some degrees into the taper.
    calculator: 7.1-1
    takes: {radius: NM, turned: deg}
    value: 4 NM - 2 NM * clamp(turned / rf_taper_arc(radius), 0, 1)
    examples: [{given: {radius: 10 NM, turned: 10 deg}, expect: 2.992 NM}]

  rf_taper_secondary(radius, turned):
    cite: Vol 2 7.1.4
    says: The distance to the secondary boundary there.
    calculator: 7.1-1 secondary
    takes: {radius: NM, turned: deg}
    value: 6 NM - 3 NM * clamp(turned / rf_taper_arc(radius), 0, 1)
    examples: [{given: {radius: 10 NM, turned: 10 deg}, expect: 4.489 NM}]

  rnav_greatest_bank(height, tolerance):
    cite: Vol 2 7.1.6a
    says: The greatest bank, by the height above the airport and the RNP or ATT.
    takes: {height: ft, tolerance: NM}
    cases:
      - {when: height < 500 ft, value: 3 deg}
      - {when: tolerance < 1 NM, value: 20 deg}
      - {value: 25 deg}
    examples:
      - {given: {height: 499 ft, tolerance: 1 NM}, expect: 3 deg}
      - {given: {height: 500 ft, tolerance: 0.3 NM}, expect: 20 deg}

  rnav_greatest_fly_by_bank(turn_angle, height, tolerance):
    cite: Vol 2 7.1.6a(i)
    says: A fly-by turn of less than 50 degrees is also banked at no more than half of its angle.
    takes: {turn_angle: deg, height: ft, tolerance: NM}
    value: min(abs(turn_angle) / 2, rnav_greatest_bank(height, tolerance))
    examples:
      - {given: {turn_angle: -30 deg, height: 3000 ft, tolerance: 1 NM}, expect: 15 deg}
      - {given: {turn_angle: 90 deg, height: 3000 ft, tolerance: 1 NM}, expect: 25 deg}

  least_leg_after_fly_over(radius, turn_angle, next_radius, next_angle):
    cite: Vol 2 7.1.9b
    says: The shortest TF leg on which an aircraft is back on the course before its next turn starts.
    calculator: 7.1-5
    reading: >-
      The calculator is lost. This is the length of the path that 7.1.9a protects, which turns on to a 30 degree
      intercept and then on to the course. The least length of 1 NM is that of calculators 1-7 and 1-10.
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg}
    gives: NM
    let:
      b: abs(turn_angle)
      radii: >-
        sin(b) + 2 * sin(acos((1 + cos(b)) / 2)) if cos(b) > sqrt(3) - 1
        else sin(b) + 4 - sqrt(3) - sqrt(3) * cos(b)
    value: max(1 NM, round_nearest(radius * radii + next_radius * tan(abs(next_angle) / 2), 0.01 NM))
    examples:
      - says: Arcs of 120 and 30 degrees make 2 radii along the course, and the intercept between them 1.268.
        given: {radius: 2 NM, turn_angle: 90 deg, next_radius: 0 NM, next_angle: 0 deg}
        expect: 6.54 NM
      - {given: {radius: 2 NM, turn_angle: 30 deg, next_radius: 1 NM, next_angle: 90 deg}, expect: 3.44 NM}

  least_leg_after_fly_by(radius, turn_angle, next_radius, next_angle):
    cite: Vol 2 7.1.10b
    says: The shortest TF leg that holds the turns at both ends. The next radius is zero at a fly-over fix.
    calculator: 7.1-7
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg}
    gives: NM
    value: max(1 NM, room_for_fly_by_turns(radius, turn_angle, next_radius, next_angle))
    examples:
      - {given: {radius: 4 NM, turn_angle: 60 deg, next_radius: 3 NM, next_angle: 90 deg}, expect: 5.31 NM}
      - {given: {radius: 1 NM, turn_angle: 20 deg, next_radius: 0 NM, next_angle: 0 deg}, expect: 1.00 NM}

  least_rnp_leg_after_fly_by(radius, turn_angle, next_radius, next_angle, rnp):
    cite: Vol 2 7.1.10b
    says: The same in an RNP AR procedure, where a leg may be as short as twice the RNP.
    calculator: 7.1-7 RNP
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg, rnp: NM}
    gives: NM
    value: max(min(1 NM, 2 * rnp), room_for_fly_by_turns(radius, turn_angle, next_radius, next_angle))
    examples:
      - {given: {radius: 1 NM, turn_angle: 20 deg, next_radius: 0 NM, next_angle: 0 deg, rnp: 0.3 NM}, expect: 0.60 NM}

  room_for_fly_by_turns(radius, turn_angle, next_radius, next_angle):
    cite: Vol 2 7.1.10a
    says: The anticipation of both turns together.
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg}
    value: round_nearest(radius * tan(abs(turn_angle) / 2) + next_radius * tan(abs(next_angle) / 2), 0.01 NM)

  rf_bank_angle(indicated, altitude, airport_elevation, radius):
    cite: Vol 2 7.1.11a
    says: The bank that holds an RF track with the assumed tailwind.
    calculator: 7.1-8
    reading: The ground speed is squared, as in calculator 1-3c. Unsquared, as printed, no turn would need any bank.
    takes: {indicated: kt, altitude: ft, airport_elevation: ft, radius: NM}
    gives: deg
    let:
      knots: number(rnav_ground_speed(indicated, altitude, airport_elevation), kt)
    value: round_nearest(atan(knots^2 / (68625.4 * number(radius, NM))), 1 deg)
    examples: [{given: {indicated: 250 kt, altitude: 5000 ft, airport_elevation: 0 ft, radius: 4 NM}, expect: 22 deg}]

  rf_leg_length(radius, turn_angle):
    cite: Vol 2 7.1.11b
    says: The length of an RF leg.
    calculator: 7.1-9
    takes: {radius: NM, turn_angle: deg}
    gives: NM
    value: round_nearest(radius * number(abs(turn_angle), rad), 0.01 NM)
    examples: [{given: {radius: 4 NM, turn_angle: 90 deg}, expect: 6.28 NM}]

  rf_leg_length_in_feet(radius, turn_angle):
    cite: Vol 2 7.1.11b
    says: The same length, to the nearest foot.
    calculator: 7.1-9 feet
    takes: {radius: ft, turn_angle: deg}
    gives: ft
    value: round_nearest(radius * number(abs(turn_angle), rad), 1 ft)
    examples: [{given: {radius: 20000 ft, turn_angle: 90 deg}, expect: 31416 ft}]

  least_direct_leg(radius, turn_angle):
    cite: Vol 2 7.1.12
    says: The shortest DF leg after a fly-over fix.
    calculator: 7.1-10
    reading: Each case has a stray multiplication sign. Without them the two cases agree at 30 degrees.
    takes: {radius: NM, turn_angle: deg}
    gives: NM
    let:
      b: abs(turn_angle)
    cases:
      - when: b > 30 deg
        value: max(1 NM, round_nearest(4 * radius * sin((b + 30 deg) / 2)^2, 0.01 NM))
      - value: max(1 NM, round_nearest(2 * radius * sin(b), 0.01 NM))
    examples:
      - {given: {radius: 2 NM, turn_angle: 90 deg}, expect: 6.00 NM}
      - {given: {radius: 2 NM, turn_angle: 30 deg}, expect: 2.00 NM}

  rnav_descent_gradient(first_altitude, last_altitude, run):
    cite: Vol 2 7.1.14
    says: The descent gradient between two fixes, over a round earth.
    calculator: 7.1-11
    takes: {first_altitude: ft, last_altitude: ft, run: NM}
    gives: ft/NM
    let:
      r: pbn_earth_radius
    value: round_up(r * ln((r + first_altitude) / (r + last_altitude)) / run, 1 ft/NM)
    examples: [{given: {first_altitude: 5000 ft, last_altitude: 3000 ft, run: 7 NM}, expect: 286 ft/NM}]

  rnav_descent_angle(gradient):
    cite: Vol 2 7.1.13
    says: A descent gradient as an angle.
    calculator: 7.1.13
    takes: {gradient: ft/NM}
    value: atan(gradient)
    examples:
      - {given: {gradient: 150 ft/NM}, expect: 1.41 deg, printed: true}
      - {given: {gradient: 250 ft/NM}, expect: 2.36 deg, printed: true}
      - {given: {gradient: 318 ft/NM}, expect: 3.0 deg, printed: true}
      - {given: {gradient: 500 ft/NM}, expect: 4.70 deg, printed: true}
      - {given: {gradient: 800 ft/NM}, expect: 7.50 deg, printed: true}
      - {given: {gradient: 1000 ft/NM}, expect: 9.35 deg, printed: true}

  least_deceleration_length(gradient, turn_angle):
    cite: Vol 2 7.1.19b
    says: Table 7-1-4a. The length in which to slow down, by its gradient and the turn at the intermediate fix.
    takes: {gradient: ft/NM, turn_angle: deg}
    table:
      rows_by: gradient
      columns_by: turn_angle
      columns: [up to 45 deg, above 45 deg]
      rows:
        up to 74 ft/NM:              [2 NM, 4 NM]
        above 74 ft/NM to 149 ft/NM: [3 NM, 4 NM]
        above 149 ft/NM:             [5 NM, 5 NM]
    examples:
      - {given: {gradient: 74 ft/NM, turn_angle: 45 deg}, expect: 2 NM}
      - {given: {gradient: 75 ft/NM, turn_angle: 46 deg}, expect: 4 NM}

  rnav_initial_secondary_clearance(outside_primary, secondary_width):
    cite: Vol 2 7.1.28b
    says: The clearance in the secondary area of an initial segment.
    calculator: 7.1-12a
    takes: {outside_primary: ft, secondary_width: ft}
    value: 500 ft * clamp(1 - outside_primary / secondary_width, 0, 1)
    examples: [{given: {outside_primary: 0.25 NM, secondary_width: 1 NM}, expect: 375 ft}]

  rnav_intermediate_secondary_clearance(outside_primary, secondary_width, adjustment):
    cite: Vol 2 7.1.34b
    says: The clearance in the secondary area of an intermediate segment, where the adjustments taper too.
    calculator: 7.1-12b
    takes: {outside_primary: ft, secondary_width: ft, adjustment: ft}
    value: (500 ft + adjustment) * clamp(1 - outside_primary / secondary_width, 0, 1)
    examples: [{given: {outside_primary: 0.25 NM, secondary_width: 1 NM, adjustment: 100 ft}, expect: 450 ft}]

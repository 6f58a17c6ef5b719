# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.11 to 8.2.13: the widths, turns and leg lengths of helicopters. "8.2-3a" is chapter 8's formula 2-3a.
study: approach

rules:
  copter_half_width(is_en_route):
    cite: Vol 2 8.2.11
    says: Table 8-2-2. The primary area on each side of the course, beyond and within 30 NM of the heliport.
    takes: {is_en_route: boolean}
    value: 3 NM if is_en_route else 1.5 NM

  copter_secondary_width(is_en_route):
    cite: Vol 2 8.2.11
    says: Table 8-2-2. The secondary area outside it.
    takes: {is_en_route: boolean}
    value: 1 NM if is_en_route else 0.5 NM

  copter_taper_length:
    cite: Vol 2 8.2.11a
    says: The distance in which the primary area narrows, at 30 degrees to the course.
    gives: NM
    value: (copter_half_width(true) - copter_half_width(false)) / tan(30 deg)
    examples:
      - {expect: 2.598 NM, printed: true}
      - {expect: 15786.211 ft, printed: true}

  copter_rf_taper_arc(radius):
    cite: Vol 2 8.2.11a
    says: The degrees of an RF leg that the taper takes up.
    calculator: 8.2-1 arc
    takes: {radius: NM}
    gives: deg
    value: copter_taper_length / radius * 1 rad
    examples: [{given: {radius: 10 NM}, expect: 14.886 deg}]

  copter_rf_taper_primary(radius, turned):
    cite: Vol 2 8.2.11a
    says: The distance from an RF track to the primary boundary, some degrees into the taper.
    calculator: 8.2-1
    takes: {radius: NM, turned: deg}
    value: 3 NM - 1.5 NM * clamp(turned / copter_rf_taper_arc(radius), 0, 1)
    examples: [{given: {radius: 10 NM, turned: 10 deg}, expect: 1.992 NM}]

  copter_rf_taper_secondary(radius, turned):
    cite: Vol 2 8.2.11a
    says: The distance to the secondary boundary there.
    calculator: 8.2-1 secondary
    takes: {radius: NM, turned: deg}
    value: 4 NM - 2 NM * clamp(turned / copter_rf_taper_arc(radius), 0, 1)
    examples: [{given: {radius: 10 NM, turned: 10 deg}, expect: 2.656 NM}]

  copter_vertical_path_altitude(pfaf_altitude, before_pfaf, angle):
    cite: Vol 2 8.2.12
    says: The altitude of a path that rises from the PFAF at an angle.
    calculator: 8.2-2
    takes: {pfaf_altitude: ft, before_pfaf: ft, angle: deg}
    gives: ft
    let:
      r: copter_earth_radius
    value: exp(before_pfaf * tan(angle) / r) * (r + pfaf_altitude) - r
    examples: [{given: {pfaf_altitude: 1500 ft, before_pfaf: 5 NM, angle: 3 deg}, expect: 3092.4 ft}]

  copter_height_gained_in_turn(turn_angle):
    cite: Vol 2 8.2.12c
    says: The height added for a missed approach turn, which is 400 ft in each 12 degrees.
    calculator: 8.2.12c
    takes: {turn_angle: deg}
    gives: ft
    value: 400 ft * (abs(turn_angle) / 12 deg)
    examples:
      - {given: {turn_angle: 27 deg}, expect: 900 ft, printed: true}
      - {given: {turn_angle: 23 deg}, expect: 767 ft, printed: true}
      - {given: {turn_angle: 10 deg}, expect: 333 ft, printed: true}

  copter_true_airspeed(indicated, altitude):
    cite: Vol 2 8.2.12
    says: The true airspeed in a turn.
    calculator: 8.2-3a
    reading: The formula is lost. Formula 6-1 repeats it, and it is chapter 7's calculator 1-3a.
    takes: {indicated: kt, altitude: ft}
    value: rnav_true_airspeed(indicated, altitude)
    examples: [{given: {indicated: 140 kt, altitude: 3000 ft}, expect: 150 kt}]

  copter_tailwind(altitude, heliport_elevation):
    cite: Vol 2 8.2.12
    says: The tailwind assumed in a turn.
    calculator: 8.2-3b
    reading: The formula is lost. Formula 6-1 repeats it, and it is chapter 7's calculator 1-3b.
    takes: {altitude: ft, heliport_elevation: ft}
    value: rnav_tailwind(altitude, heliport_elevation)
    examples:
      - {given: {altitude: 2100 ft, heliport_elevation: 100 ft}, expect: 30 kt}
      - {given: {altitude: 3000 ft, heliport_elevation: 100 ft}, expect: 53 kt}

  copter_bank(true_airspeed):
    cite: Vol 2 8.2.12
    says: Table 8-2-4. The bank for which turns are designed.
    takes: {true_airspeed: kt}
    table:
      rows_by: true_airspeed
      rows: {below 90 kt: 11 deg, from 90 kt: 14 deg}
    examples:
      - {given: {true_airspeed: 89 kt}, expect: 11 deg}
      - {given: {true_airspeed: 90 kt}, expect: 14 deg}

  copter_turn_radius(true_airspeed, tailwind, bank):
    cite: Vol 2 8.2.12
    says: The radius of a turn.
    calculator: 8.2-3c
    takes: {true_airspeed: kt, tailwind: kt, bank: deg}
    gives: NM
    value: number(true_airspeed + tailwind, kt)^2 / (tan(bank) * 68625.4) * 1 NM
    examples: [{given: {true_airspeed: 150 kt, tailwind: 53 kt, bank: 14 deg}, expect: 2.408 NM}]

  copter_terminal_roll(true_airspeed):
    cite: Vol 2 8.2.13a(1)
    says: The distance flown in the 6 seconds that it takes to react and to roll into a turn.
    calculator: 8.2-4a
    reading: The formula is lost. Its note gives the time, and chapter 7's calculator 1-4 the true airspeed.
    takes: {true_airspeed: kt}
    value: rnav_reaction_and_roll(true_airspeed)
    examples: [{given: {true_airspeed: 150 kt}, expect: 1519.03 ft}]

  copter_en_route_roll(true_airspeed):
    cite: Vol 2 8.2.13a(1)
    says: The same on a feeder or en route, where it takes 8 seconds.
    calculator: 8.2-4b
    reading: The formula is lost. Its note gives the time, and chapter 7's calculator 1-4 the true airspeed.
    takes: {true_airspeed: kt}
    gives: ft
    value: 8 s * true_airspeed
    examples: [{given: {true_airspeed: 150 kt}, expect: 2025.37 ft}]

  copter_turn_anticipation(radius, turn_angle):
    cite: Vol 2 8.1.6
    says: The distance of turn anticipation (DTA). Formula 2-5 is lost, but the definition prints it.
    calculator: 8.2-5
    takes: {radius: NM, turn_angle: deg}
    gives: NM
    value: radius * tan(abs(turn_angle) / 2)
    examples: [{given: {radius: 2 NM, turn_angle: 60 deg}, expect: 1.155 NM}]

  copter_leg_after_fly_over(radius, turn_angle, next_radius, next_angle):
    cite: Vol 2 8.2.13a(2)
    says: The shortest TF leg after a fly-over turn.
    calculator: 8.2-6
    reading: The formula is lost. The turn is drawn as in chapter 7, so the length of that path is taken.
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg}
    value: least_leg_after_fly_over(radius, turn_angle, next_radius, next_angle)
    examples: [{given: {radius: 2 NM, turn_angle: 90 deg, next_radius: 0 NM, next_angle: 0 deg}, expect: 6.54 NM}]

  copter_leg_after_fly_by(radius, turn_angle, next_radius, next_angle):
    cite: Vol 2 8.2.13b(1)
    says: The shortest TF leg after a fly-by turn.
    calculator: 8.2-7
    reading: The formula is lost. Chapter 7's calculator 1-7 is taken, with its least length of 1 NM.
    takes: {radius: NM, turn_angle: deg, next_radius: NM, next_angle: deg}
    value: least_leg_after_fly_by(radius, turn_angle, next_radius, next_angle)
    examples: [{given: {radius: 2 NM, turn_angle: 60 deg, next_radius: 2 NM, next_angle: 90 deg}, expect: 3.15 NM}]

  copter_rf_bank(indicated, altitude, heliport_elevation, radius):
    cite: Vol 2 8.2.13c
    says: The bank that holds an RF track.
    calculator: 8.2-8
    reading: The formula is lost. This is the inverse of formula 2-3c.
    takes: {indicated: kt, altitude: ft, heliport_elevation: ft, radius: NM}
    gives: deg
    let:
      knots: number(copter_true_airspeed(indicated, altitude) + copter_tailwind(altitude, heliport_elevation), kt)
    value: atan(knots^2 / (68625.4 * number(radius, NM)))
    examples:
      - {given: {indicated: 140 kt, altitude: 3000 ft, heliport_elevation: 0 ft, radius: 3 NM}, expect: 11.32 deg}

  copter_rf_length(radius, turn_angle):
    cite: Vol 2 8.2.13c
    says: The length of an RF leg.
    calculator: 8.2-9a
    reading: The formula is lost. Chapter 7's calculator 1-9 is taken.
    takes: {radius: NM, turn_angle: deg}
    value: rf_leg_length(radius, turn_angle)
    examples: [{given: {radius: 2 NM, turn_angle: 90 deg}, expect: 3.14 NM}]

  copter_direct_leg(radius, turn_angle):
    cite: Vol 2 8.2.13d
    says: The shortest DF leg.
    calculator: 8.2-9b
    reading: The formula is lost. Chapter 7's calculator 1-10 is taken.
    takes: {radius: NM, turn_angle: deg}
    value: least_direct_leg(radius, turn_angle)
    examples: [{given: {radius: 1 NM, turn_angle: 90 deg}, expect: 3.00 NM}]

  copter_least_segment_length(intercept):
    cite: Vol 2 8.3.1
    says: Table 8-3-1. The shortest initial, intermediate or final segment.
    takes: {intercept: deg}
    table:
      rows_by: round_nearest(abs(intercept), 0.01 deg)
      rows: {up to 30 deg: 2 NM, above 30 deg to 90.03 deg: 3 NM, above 90.03 deg: not authorized}
    examples:
      - {given: {intercept: -30 deg}, expect: 2 NM}
      - {given: {intercept: 31 deg}, expect: 3 NM}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.5.2 to 8.5.6: how section 2 of a helicopter's missed approach differs from that of section 7.5.
study: approach
for: missed_approach_segment
when: is_copter_rnav and final_kind == "RNAV"
cite: Vol 2 8.5.1d
extends: rnav_missed_segment
instead: true
drops: [missed_speed_limit_is_allowed]

rules:
  standard_climb:
    replaces: true
    cite: Vol 2 8.5.1d(1)
    says: The climb that every helicopter makes.
    value: copter_standard_climb

  clearance_growth:
    replaces: true
    cite: Vol 2 8.5.6
    says: How much more slowly the surface rises.
    gives: ft/NM
    value: copter_clearance_growth

  secondary_slope:
    replaces: true
    cite: Vol 2 8.5.1d(2)
    says: The rise of a secondary area, over the run.
    value: 1 / 4

  level_side_slope:
    replaces: true
    cite: Vol 2 8.2.20a
    says: The sideways rise of the level surface that sets the missed approach altitude.
    reading: The text refers to Volume 1, 277d without a change, so its 12:1 is kept.
    value: 1 / 12

  full_width(leg, outer):
    replaces: true
    cite: Vol 2 8.5.2
    says: The distance from a leg's track to a boundary.
    takes: {outer: boolean}
    gives: NM
    value: >-
      copter_half_width(missed_leg_is_wide(leg)) + (copter_secondary_width(missed_leg_is_wide(leg)) if outer else 0 NM)

  turn_clearance:
    replaces: true
    cite: Vol 2 8.5.3a(1)
    says: The least height of the turn altitude above the boundary of the TIA.
    reading: >-
      The text asks for the "final ROC". That is the 250 ft of the final with its adjustments, and not section 1's.
    gives: ft
    value: lnav_clearance + fastest_line.decision_adjustment if line == "LPV" else final_clearance

  tia_boundary_elevation:
    replaces: true
    cite: Vol 2 8.5.3a(1)
    says: The surface at the end of the TIA, or less where a specified turn altitude would not clear it by that much.
    gives: ft
    cases:
      - when: missed_specifies_turn_altitude
        value: min(straight_surface(climb_end_station), turn_altitude - turn_clearance)
      - cite: Vol 2 8.5.3a
        says: A turn as soon as practicable starts from the surface at line AB.
        value: straight_surface(climb_end_station)

  turn_speed(leg, altitude):
    replaces: true
    cite: Vol 2 8.5.1a(1)
    says: One speed holds for the whole missed approach.
    takes: {altitude: ft}
    gives: kt
    value: max(copter_missed_speed, leg.speed otherwise copter_missed_speed)

  turn_climb:
    replaces: true
    cite: Vol 2 8.2.12a
    says: The climb by which the altitude at a fix is estimated.
    value: steep_climb

  highest_in_turn(from_altitude, turn_angle):
    replaces: true
    cite: Vol 2 8.2.12c
    says: The highest altitude in a turn. The climb stops at the missed approach altitude.
    takes: {from_altitude: ft, turn_angle: deg}
    gives: ft
    let:
      climbed: copter_highest_in_turn(from_altitude, turn_angle)
    value: max(min(climbed, stated_altitude otherwise climbed), missed_climb_altitude, highest_start)

  turn_in_wind(leg, altitude):
    replaces: true
    cite: Vol 2 8.5.5
    says: The radius, the drift and the reaction distance of the wind spirals.
    reading: Step 1 of 8.5.3a(2)(b) takes the airspeed at the turn altitude, and 8.2.12 at the highest, which is taken.
    takes: {altitude: ft}
    gives: windy_turn
    let:
      airspeed: copter_true_airspeed(turn_speed(leg, altitude), altitude)
      wind: copter_tailwind(altitude, airport.elevation)
    value: >-
      windy_turn(radius = copter_still_air_radius(airspeed), reaction = copter_terminal_roll(airspeed),
      growth = copter_spiral_growth(wind, 360 deg, copter_turn_each_second(airspeed)))

  fix_turn_radius(leg):
    replaces: true
    cite: Vol 2 8.2.12
    says: The radius of the turn at a leg's fix, with a tailwind.
    gives: NM
    let:
      altitude: altitude_in_turn(leg)
      airspeed: copter_true_airspeed(turn_speed(leg, altitude), altitude)
      bank: min(leg.design_bank otherwise copter_bank(airspeed), copter_bank(airspeed))
    value: copter_turn_radius(airspeed, copter_tailwind(altitude, airport.elevation), bank)

  bank_on_arc(leg):
    replaces: true
    cite: Vol 2 8.2.13c
    says: The bank that an RF leg needs at its highest altitude.
    gives: deg
    let:
      altitude: altitude_at_fix(leg)
    value: copter_rf_bank(turn_speed(leg, altitude), altitude, airport.elevation, radius_of_arc(leg))

  greatest_bank_on_arc(leg):
    replaces: true
    cite: Vol 2 8.2.13c
    says: The greatest bank on an RF leg.
    value: 20 deg

checks:
  section_2_is_clear:
    replaces: true
    cite: Vol 2 8.5.3b(5)
    says: Nothing penetrates section 2. For LPV, the lost formula 7-12 could lower the surface.
    must: (fastest_line.without_formula_7_12(greatest_penetration) if line == "LPV" else greatest_penetration) <= 0 ft
    else: >-
      {surface_obstacle} is {greatest_penetration} through the surface of {worst_zone}. Raise the MDA or DA, require a
      climb gradient, or move the MAP or the turn.

  turns_are_within_a_right_angle:
    replaces: true
    cite: Vol 2 8.5.4

  legs_have_the_tabled_length:
    cite: Vol 2 8.5.1d(3)
    says: A leg after a turn at a fix has the length of Table 8-3-1.
    each: flown in [l for l in turning_legs where any(is_a_turn(l, c) for c in inbound_courses(l))]
    let:
      least: copter_least_segment_length(min(greatest_change(flown), 90 deg))
    must: round_nearest(onward_track(flown).length, 0.01 NM) >= least
    else: The leg from {flown.fix} is {onward_track(flown).length} long, and needs {least}.

  first_arc_starts_high_enough:
    cite: Vol 2 8.5.3
    says: An RF leg starts where the helicopter is at least 500 ft above the airport.
    when: missed_starts_straight and count(turning_legs) > 0 and after(missed_fix_legs, opening_leg).path == "RF"
    let:
      run: max(along_final(first_missed_fix) - latest_section_1.end_station, 0 NM)
      reached: copter_altitude_at_fix(latest_section_1.aircraft_altitude, run, standard_climb)
    must: reached >= airport.elevation + 500 ft
    else: The climb reaches only {reached} at {opening_leg.fix}, where the RF leg starts.

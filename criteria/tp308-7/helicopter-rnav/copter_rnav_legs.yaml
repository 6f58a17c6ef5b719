# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.9 to 8.2.15: how the legs of a helicopter approach differ from those of section 7.1.
study: approach
for: leg
when: is_copter_rnav
extends: [rnav_leg_widths, rnav_leg_turns, rnav_leg_descent]
instead: true
cite: Vol 2 8.2.13

rules:
  rnav_inbound_course:
    replaces: true
    cite: Vol 2 8.2.8a

  rnav_tolerance_at(position):
    replaces: true
    cite: Vol 2 8.2.9

  rnav_route_half_width(is_en_route):
    replaces: true
    cite: Vol 2 8.2.11
    says: The primary half-width outside a taper.
    takes: {is_en_route: boolean}
    value: copter_half_width(is_en_route)

  rnav_route_secondary_width(is_en_route):
    replaces: true
    cite: Vol 2 8.2.11
    says: The secondary width there.
    takes: {is_en_route: boolean}
    value: copter_secondary_width(is_en_route)

  rnav_route_taper:
    replaces: true
    cite: Vol 2 8.2.11a
    says: The length of the taper.
    value: copter_taper_length

  rnav_is_before_last_crossing:
    replaces: true
    cite: Vol 2 8.2.11
    says: Whether the leg ends before its route narrows for the last time.
    cases:
      - when: flight_phase == "feeder"
        cite: Vol 2 8.2.15b
        reading: >-
          Table 8-2-2 narrows a feeder within 30 NM, and 8.2.15b keeps it wide up to the IAF. It is kept wide, and the
          taper follows it.
        value: "true"
      - value: rnav_leg_widths.rnav_is_before_last_crossing

  rnav_slope_altitude:
    replaces: true
    cite: Vol 2 8.2.12
    says: The altitude at the fix of a path that rises from the PFAF at 3 degrees.
    gives: ft
    let:
      ahead: next_flown_leg
    cases:
      - when: ahead.flight_phase == "final"
        value: altitude otherwise final_approach_fix.altitude otherwise missing("turns need the altitude at the PFAF")
      - value: >-
          copter_vertical_path_altitude(ahead.rnav_slope_altitude, 0 NM if ahead.is_reversal else ahead.track.length,
          3 deg)

  rnav_design_speed(height):
    replaces: true
    cite: Vol 2 8.2.12
    says: The speed of Table 8-2-3, or the speed limit in force. No turn is drawn for less than 70 kt.
    reading: 8.1.2b gives 90 kt for the initial and intermediate segments, and Table 8-2-3 140 kt. The greater is taken.
    takes: {height: ft}
    gives: kt
    value: max(rnav_limited_speed(140 kt), 70 kt)

  copter_turn_airspeed:
    cite: Vol 2 8.2.12
    says: Step 1. The true airspeed in the turn.
    gives: kt
    value: copter_true_airspeed(rnav_design_speed(rnav_turn_altitude), rnav_turn_altitude)

  rnav_usual_bank:
    replaces: true
    cite: Vol 2 8.2.12
    says: The bank of Table 8-2-4.
    value: copter_bank(copter_turn_airspeed)

  rnav_bank_limit:
    replaces: true
    cite: Vol 2 8.2.12
    says: No turn at a fix is designed for more.
    gives: deg
    value: rnav_usual_bank

  rnav_radius_for(bank):
    replaces: true
    cite: Vol 2 8.2.12
    says: Steps 2 and 3. The radius of the turn.
    takes: {bank: deg}
    gives: NM
    value: >-
      copter_turn_radius(copter_turn_airspeed, copter_tailwind(rnav_turn_altitude, airport.elevation),
      min(bank, rnav_bank_limit))

  rnav_radius_for_length:
    replaces: true
    cite: Vol 2 8.2.13
    says: The legs make room for every turn, however slight.
    gives: NM
    value: rnav_design_radius if rnav_is_a_turn(rnav_course_change) else 0 NM

  rnav_turn_delay(airspeed):
    replaces: true
    cite: Vol 2 8.2.13a(1)
    says: The distance flown before a fly-over turn starts.
    takes: {airspeed: kt}
    value: copter_en_route_roll(airspeed) if rnav_is_before_last_crossing else copter_terminal_roll(airspeed)

  rnav_inside_corners:
    replaces: true
    cite: Vol 2 8.2.13a
    says: Step 8. Inside a fly-over turn, an arc with the secondary's width as its radius joins the primary boundaries.
    gives: list of area
    let:
      half_turn: rnav_course_change / 2
      corner: >-
        moved(end_position, rnav_inbound_course + half_turn + (90 deg if half_turn > 0 deg else -90 deg),
        rnav_turn_width(false) / cos(half_turn))
      within_arc: >-
        fly_by_inner_area(end_position, rnav_inbound_course, rnav_course_change, rnav_turn_width(true),
        rnav_turn_width(false))
    cases:
      - when: rnav_turns and rnav_flies_over
        value: '[overlap(within_arc, circle(corner, rnav_turn_margin(true) * tan(abs(half_turn)) + 10 ft))]'
      - value: '[]'

  rnav_greatest_initial_turn:
    replaces: true
    cite: Vol 2 8.2.16b
    says: The greatest change of course on an initial segment. By the note, it is less for a 90 kt procedure.
    cases:
      - {when: copter_final_speed > 70 kt, value: 60 deg}
      - {when: rnav_turn_altitude > 19000 ft, cite: Vol 2 8.2.16a, value: 70 deg}
      - {value: 90 deg}

  rnav_gradient:
    replaces: true
    cite: Vol 2 8.2.14a
    says: The descent on the leg, from the highest altitude at which it may begin.
    when: given(altitude) and count(altitudes_before) > 0
    gives: ft/NM
    value: copter_descent_gradient(max(altitudes_before + [altitude]), altitude, track.length)

  rnav_greatest_initial_gradient:
    replaces: true
    cite: Vol 2 8.2.15d
    says: The steepest descent that Volume 5, 110 lets an authority allow.
    value: 800 ft/NM

  rnav_optimum_initial_gradient:
    replaces: true
    cite: Vol 2 8.2.14
    says: The optimum descent.
    value: 400 ft/NM

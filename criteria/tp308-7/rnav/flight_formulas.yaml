# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.5 to 7.1.10: speeds, wind and turns. Calculators start again in each chapter, so "7.1-3a" is chapter
# 7's calculator 1-3a.

rules:
  rnav_is_a_turn(course_change):
    cite: Vol 2 7.1.5
    says: Whether a change of course is large enough to be drawn as a turn.
    takes: {course_change: deg}
    value: abs(course_change) > 0.03 deg
    examples:
      - {given: {course_change: 0.03 deg}, expect: false}
      - {given: {course_change: -0.04 deg}, expect: true}

  rnav_standard_bank:
    cite: Vol 2 7.1.6a
    says: The bank for which turns are designed.
    reading: Calculator 1-3c names this bank only for categories B to D. Paragraph 7.1.6a gives it for all.
    value: 18 deg

  rnav_indicated_airspeed(flight_part, category, altitude):
    cite: Vol 2 7.1.6b
    says: Table 7-1-3. The indicated airspeed for which a turn is designed.
    takes:
      flight_part: one of feeder, initial, intermediate, final, missed, departure, airway
      category: one of A, B, C, D, E
      altitude: ft
    gives: kt
    reading: >-
      Category C's cell for feeder, initial and intermediate segments is blank, and is read as the 250 kt on both sides
      of it. The rows for 10,000 ft and above do not name the final, which keeps its speeds.
    let:
      high: altitude >= 10000 ft and flight_part != "final"
    table:
      rows_by: '"high" if high else flight_part'
      columns_by: category
      columns: [A, B, C, D, E]
      rows:
        high:                                        [180 kt, 250 kt, 300 kt, 300 kt, 350 kt]
        airway or feeder or initial or intermediate: [150 kt, 250 kt, 250 kt, 250 kt, 310 kt]
        final:                                       [90 kt, 120 kt, 140 kt, 165 kt, 250 kt]
        missed or departure:                         [110 kt, 150 kt, 240 kt, 265 kt, 310 kt]
    examples:
      - {given: {flight_part: initial, category: C, altitude: 9999 ft}, expect: 250 kt}
      - {given: {flight_part: initial, category: C, altitude: 10000 ft}, expect: 300 kt}
      - {given: {flight_part: final, category: D, altitude: 11000 ft}, expect: 165 kt}
      - {given: {flight_part: missed, category: B, altitude: 3000 ft}, expect: 150 kt}

  rnav_least_speed_limit(flight_part, category, altitude):
    cite: Vol 2 7.1.6b
    says: Table 7-1-3 and its note 3. The lowest speed to which a segment may be restricted.
    takes:
      flight_part: one of feeder, initial, intermediate, final, missed, departure, airway
      category: one of A, B, C, D, E
      altitude: ft
    gives: kt
    let:
      high: altitude > 10000 ft and flight_part in ["feeder", "departure"]
    table:
      rows_by: flight_part
      columns_by: category
      columns: [A, B, C, D, E]
      rows:
        feeder or initial or departure:
          [110 kt, 140 kt, 250 kt if high else 200 kt, 250 kt if high else 210 kt, 310 kt]
        intermediate:    [110 kt, 140 kt, 180 kt, 180 kt, 310 kt]
        missed:          [100 kt, 130 kt, 165 kt, 185 kt, 310 kt]
        final or airway: [not authorized, not authorized, not authorized, not authorized, not authorized]
    examples:
      - {given: {flight_part: initial, category: D, altitude: 11000 ft}, expect: 210 kt}
      - {given: {flight_part: feeder, category: D, altitude: 11000 ft}, expect: 250 kt}
      - {given: {flight_part: final, category: A, altitude: 1000 ft}, expect: not authorized}

  rnav_missed_climb_for_turns(category):
    cite: Vol 2 7.1.6b(ii)
    says: The climb by which the altitude of a missed approach turn is estimated, unless a steeper one is published.
    takes: {category: "one of A, B, C, D, E"}
    reading: Category E is not named, and takes the steeper climb.
    value: 250 ft/NM if category in ["A", "B"] else 500 ft/NM

  rnav_height_gained_in_turn(turn_angle, category):
    cite: Vol 2 7.1.6b(ii)
    says: The height added to the climb-to altitude for a missed approach turn, which is one mile's climb in 12 degrees.
    takes: {turn_angle: deg, category: "one of A, B, C, D, E"}
    gives: ft
    calculator: 7.1.6b(ii)
    value: rnav_missed_climb_for_turns(category) * 1 NM * (abs(turn_angle) / 12 deg)
    examples:
      - {given: {turn_angle: 27 deg, category: D}, expect: 1125 ft, printed: true}
      - {given: {turn_angle: 23 deg, category: D}, expect: 958 ft, printed: true}
      - {given: {turn_angle: 10 deg, category: D}, expect: 417 ft, printed: true}
      - {given: {turn_angle: 24 deg, category: B}, expect: 500 ft}

  rnav_true_airspeed(indicated, altitude):
    cite: Vol 2 7.1.7a
    says: The true airspeed on a day 15 degrees warmer than standard.
    calculator: 7.1-3a
    reading: The fraction bar is lost. It is restored from the same formula in calculator 2-6.
    takes: {indicated: kt, altitude: ft}
    gives: kt
    let:
      cooling: 0.00198 * number(altitude, ft)
    value: round_nearest(indicated * 171233 * sqrt(303 - cooling) / (288 - cooling)^2.628, 1 kt)
    examples: [{given: {indicated: 250 kt, altitude: 5000 ft}, expect: 276 kt}]

  rnav_tailwind(altitude, airport_elevation):
    cite: Vol 2 7.1.7a
    says: The tailwind assumed in a turn.
    calculator: 7.1-3b
    takes: {altitude: ft, airport_elevation: ft}
    gives: kt
    cases:
      - when: altitude - airport_elevation <= 2000 ft
        value: 30 kt
      - value: round_nearest(0.00198 * number(altitude, ft) + 47, 1) * 1 kt
    examples:
      - {given: {altitude: 2500 ft, airport_elevation: 500 ft}, expect: 30 kt}
      - {given: {altitude: 5000 ft, airport_elevation: 500 ft}, expect: 57 kt}

  rnav_ground_speed(indicated, altitude, airport_elevation):
    cite: Vol 2 7.1.7a
    says: The ground speed of calculators 1-3c and 1-8.
    takes: {indicated: kt, altitude: ft, airport_elevation: ft}
    gives: kt
    cases:
      - when: altitude > 19500 ft
        value: round_nearest(min(570, 0.9941 * number(altitude, ft) / 100 + 287), 1) * 1 kt
      - value: min(500 kt, rnav_true_airspeed(indicated, altitude) + rnav_tailwind(altitude, airport_elevation))
    examples:
      - {given: {indicated: 300 kt, altitude: 20000 ft, airport_elevation: 0 ft}, expect: 486 kt}
      - {given: {indicated: 350 kt, altitude: 19000 ft, airport_elevation: 0 ft}, expect: 500 kt}

  rnav_radius_at(ground_speed, bank):
    cite: Vol 2 7.1.7a
    says: The radius of a turn at a ground speed and a bank.
    reading: This line of calculator 1-3c is lost. It is the inverse of calculator 1-8, and chapter 8 prints it whole.
    takes: {ground_speed: kt, bank: deg}
    gives: NM
    value: round_nearest(number(ground_speed, kt)^2 / (68625.4 * tan(bank)), 0.01) * 1 NM

  rnav_turn_radius(indicated, altitude, airport_elevation, bank):
    cite: Vol 2 7.1.7a
    says: The radius of a turn with the assumed tailwind.
    calculator: 7.1-3c
    takes: {indicated: kt, altitude: ft, airport_elevation: ft, bank: deg}
    gives: NM
    value: rnav_radius_at(rnav_ground_speed(indicated, altitude, airport_elevation), bank)
    examples: [{given: {indicated: 250 kt, altitude: 5000 ft, airport_elevation: 0 ft, bank: 18 deg}, expect: 4.97 NM}]

  rnav_fix_turn_radius(indicated, altitude, airport_elevation, bank, turn_angle):
    cite: Vol 2 7.1.7a
    says: The radius of a turn at a fly-by or fly-over fix.
    takes: {indicated: kt, altitude: ft, airport_elevation: ft, bank: deg, turn_angle: deg}
    gives: NM
    let:
      high_radius: rnav_radius_at(570 kt, 5 deg)
    cases:
      - when: altitude <= 19500 ft
        value: rnav_turn_radius(indicated, altitude, airport_elevation, bank)
      - when: rnav_turn_anticipation(high_radius, turn_angle) <= 20 NM
        says: Note 2 sets the speed and the bank above FL195.
        value: high_radius
      - reading: The limit on the anticipation is lost from note 2. Its formula shows that it is 20 NM.
        value: 20 NM / tan(abs(turn_angle) / 2)
    examples:
      - given: {indicated: 300 kt, altitude: 20000 ft, airport_elevation: 0 ft, bank: 18 deg, turn_angle: 20 deg}
        expect: 54.11 NM
      - given: {indicated: 300 kt, altitude: 20000 ft, airport_elevation: 0 ft, bank: 18 deg, turn_angle: 60 deg}
        expect: 34.64 NM

  rnav_reaction_and_roll(true_airspeed):
    cite: Vol 2 7.1.9a
    says: The distance flown in the six seconds that it takes to react and to roll into a turn.
    calculator: 7.1-4
    takes: {true_airspeed: kt}
    gives: ft
    value: 6 s * true_airspeed
    examples: [{given: {true_airspeed: 180 kt}, expect: 1822.83 ft}]

  rnav_turn_anticipation(radius, turn_angle):
    cite: Vol 2 7.1.10a
    says: The distance of turn anticipation (DTA), which is how far before a fly-by fix the turn starts.
    calculator: 7.1-6
    takes: {radius: NM, turn_angle: deg}
    gives: NM
    value: round_nearest(radius * tan(abs(turn_angle) / 2), 0.01 NM)
    examples: [{given: {radius: 4 NM, turn_angle: 60 deg}, expect: 2.31 NM}]

  rnav_turn_anticipation_in_feet(radius, turn_angle):
    cite: Vol 2 7.1.10a
    says: The same distance, to the nearest foot.
    calculator: 7.1-6 feet
    takes: {radius: NM, turn_angle: deg}
    gives: ft
    value: round_nearest(radius * tan(abs(turn_angle) / 2), 1 ft)
    examples: [{given: {radius: 4 NM, turn_angle: 60 deg}, expect: 14032 ft}]

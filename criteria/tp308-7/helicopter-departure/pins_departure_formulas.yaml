# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6: formulas 6-1 and 6-2.

rules:
  pins_turn_radius(indicated, bank, altitude, heliport_elevation):
    cite: Vol 2 8.6.4b(4)
    says: Steps 2 to 4. The radius of a turn.
    calculator: 8.6-1
    reading: Two minus signs are printed as dots, and the speed is the indicated one. Calculator 1-3a has it whole.
    takes: {indicated: kt, bank: deg, altitude: ft, heliport_elevation: ft}
    gives: NM
    value: rnav_radius_at(rnav_true_airspeed(indicated, altitude) + rnav_tailwind(altitude, heliport_elevation), bank)
    examples:
      - says: 84 kt true and 30 kt of wind.
        given: {indicated: 80 kt, bank: 13 deg, altitude: 1500 ft, heliport_elevation: 0 ft}
        expect: 0.82 NM

  pins_turn_anticipation(indicated, bank, altitude, heliport_elevation, turn_angle):
    cite: Vol 2 8.6.4b(4)
    says: Step 5. The distance of turn anticipation.
    calculator: 8.6-1 DTA
    takes: {indicated: kt, bank: deg, altitude: ft, heliport_elevation: ft, turn_angle: deg}
    gives: NM
    value: rnav_turn_anticipation(pins_turn_radius(indicated, bank, altitude, heliport_elevation), turn_angle)
    examples:
      - given: {indicated: 80 kt, bank: 13 deg, altitude: 1500 ft, heliport_elevation: 0 ft, turn_angle: 60 deg}
        expect: 0.47 NM

  pins_altitude_over(top, run, outside_primary, adjustment):
    cite: Vol 2 8.6.9b(7)
    says: Steps 2 to 4. The altitude that clears an obstacle at a distance from line JK.
    calculator: 8.6-2 altitude
    reading: >-
      Step 3 sets an obstacle under the starting altitude to zero, which would leave one just past line JK without its
      250 ft. It is kept at its elevation.
    takes: {top: ft, run: NM, outside_primary: ft, adjustment: ft}
    gives: ft
    value: top - outside_primary / 6 + 250 ft + adjustment + run * 96 ft/NM
    examples: [{given: {top: 2000 ft, run: 2 NM, outside_primary: 600 ft, adjustment: 0 ft}, expect: 2342 ft}]

  pins_climb_gradient(top, run, outside_primary, adjustment, start):
    cite: Vol 2 8.6.9b(7)
    says: Steps 5 and 6. The gradient that reaches that altitude, and at least the standard one.
    calculator: 8.6-2
    takes: {top: ft, run: NM, outside_primary: ft, adjustment: ft, start: ft}
    gives: ft/NM
    let:
      r: pbn_earth_radius
      cleared: pins_altitude_over(top, run, outside_primary, adjustment)
    value: max(400 ft/NM, round_up(r * ln((r + cleared) / (r + start)) / max(run, 1 ft), 1 ft/NM))
    examples:
      - {given: {top: 2000 ft, run: 2 NM, outside_primary: 600 ft, adjustment: 0 ft, start: 1000 ft}, expect: 671 ft/NM}
      - {given: {top: 900 ft, run: 0.25 NM, outside_primary: 0 ft, adjustment: 0 ft, start: 1000 ft}, expect: 696 ft/NM}

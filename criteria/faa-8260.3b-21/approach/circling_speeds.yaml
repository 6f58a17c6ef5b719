# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 260a: the circling approach radius (CAR).
study: approach

rules:
  circling_speed(category):
    cite: 260a
    says: The indicated airspeed (table 4).
    table:
      rows_by: category
      rows: {A: 90 kt, B: 120 kt, C: 140 kt, D: 165 kt, E: 200 kt}

  circling_bank(category):
    cite: 260a
    says: The bank angle (table 4).
    table:
      rows_by: category
      rows: {A: 25 deg, B: 25 deg, C: 20 deg, D: 20 deg, E: 22 deg}

  circling_straight(category):
    cite: 260a
    says: The length of the straight segment (table 4).
    table:
      rows_by: category
      rows: {A: 0.4 NM, B: 0.4 NM, C: 0.5 NM, D: 0.6 NM, E: 0.7 NM}

  circling_true_airspeed(indicated, altitude):
    cite: 260a
    says: The true airspeed at an altitude, on a day 15 degrees warmer than standard.
    reading: The formula is garbled. This form gives the radii in the FAA's record for San Francisco.
    takes: {indicated: kt, altitude: ft}
    let:
      lapse: 0.00198 * number(altitude, ft)
    value: indicated * 171233 * sqrt(288 + 15 - lapse) / (288 - lapse)^2.628

  circling_radius_for(category, airport_elevation, height):
    cite: 260a
    says: Twice the radius of the turn in a 25 kt wind, and the straight segment. The least height is 1,000 ft.
    takes: {airport_elevation: ft, height: ft}
    gives: NM
    let:
      speed: circling_true_airspeed(circling_speed(category), airport_elevation + max(height, 1000 ft))
      turn: (number(speed, kt) + 25)^2 / (tan(circling_bank(category)) * 68625.4) * 1 NM
    value: max(2 * turn + circling_straight(category), 1.30 NM)
    examples:
      - {says: San Francisco., given: {category: A, airport_elevation: 13 ft, height: 1067 ft}, expect: 1.30 NM}
      - {says: San Francisco., given: {category: B, airport_elevation: 13 ft, height: 1067 ft}, expect: 1.81 NM}
      - {says: San Francisco., given: {category: C, airport_elevation: 13 ft, height: 1547 ft}, expect: 2.87 NM}

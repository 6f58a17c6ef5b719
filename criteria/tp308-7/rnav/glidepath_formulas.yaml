# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.39, 7.1.40 and 7.1.45. An LPV or ILS glidepath is straight in space. A barometric one curves with the
# earth. Distances are from the landing threshold point.
module: rnav_glidepath_formulas

rules:
  straight_glidepath_distance(altitude, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.1.39
    says: The distance at which an LPV or ILS glidepath reaches an altitude, which places the PFAF.
    calculator: 7.1-15a
    reading: >-
      The formula omits the TCH that its legend lists. It is restored from calculator 4-11, and the formula then
      inverts calculator 1-16a.
    takes: {altitude: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
      arc: 90 deg - angle - asin(cos(angle) * (r + threshold_elevation + crossing_height) / (r + altitude))
    value: round_nearest(r * number(arc, rad), 1 ft)
    examples:
      - given: {altitude: 2000 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}
        expect: 34745 ft

  barometric_glidepath_distance(altitude, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.1.39
    says: The distance at which an LNAV/VNAV glidepath reaches an altitude, which places the PFAF.
    calculator: 7.1-15b
    takes: {altitude: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: round_nearest(ln((r + altitude) / (r + threshold_elevation + crossing_height)) * r / tan(angle), 1 ft)
    examples:
      - given: {altitude: 2000 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}
        expect: 35298 ft

  barometric_glidepath_angle(altitude, threshold_elevation, crossing_height, range):
    cite: Vol 2 7.1.39
    says: The LNAV/VNAV angle from a PFAF that is already placed.
    calculator: 7.1-15c
    takes: {altitude: ft, threshold_elevation: ft, crossing_height: ft, range: ft}
    gives: deg
    let:
      r: pbn_earth_radius
    value: round_nearest(atan(ln((r + altitude) / (r + threshold_elevation + crossing_height)) * r / range), 0.01 deg)
    examples:
      - given: {altitude: 2000 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, range: 34745 ft}
        expect: 3.05 deg

  straight_glidepath_altitude(range, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.1.40
    says: The altitude of an LPV or ILS glidepath at a distance.
    calculator: 7.1-16a
    reading: As printed, the result is measured from the earth's centre. The last term, less r, is from calculator 4-12.
    takes: {range: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: >-
      round_nearest((r + threshold_elevation + crossing_height) * cos(angle) / cos(range / r * 1 rad + angle) - r, 1
      ft)
    examples:
      - {given: {range: 34745 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}, expect: 2000 ft}

  barometric_glidepath_altitude(range, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.1.40
    says: The altitude of an LNAV/VNAV glidepath at a distance.
    calculator: 7.1-16b
    takes: {range: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: round_nearest(exp(range * tan(angle) / r) * (r + threshold_elevation + crossing_height) - r, 1 ft)
    examples:
      - {given: {range: 35298 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}, expect: 2000 ft}

  rnav_standard_climb:
    cite: Vol 2 7.1.45b
    says: The climb that every aircraft is taken to make in a missed approach.
    value: 200 ft/NM

  rnav_missed_slope(climb_gradient):
    cite: Vol 2 7.1.45b
    says: The run of the missed approach surface for each foot of rise. It is not rounded to 40.
    calculator: 7.1-17
    takes: {climb_gradient: ft/NM}
    gives: number
    value: 1 / (climb_gradient - 48 ft/NM)
    examples: [{given: {climb_gradient: 200 ft/NM}, expect: 39.974, printed: true}]

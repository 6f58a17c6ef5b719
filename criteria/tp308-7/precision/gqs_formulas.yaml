# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.11.1: the formulas of the glidepath qualification surface (GQS). Distances are from the threshold.
study: approach

rules:
  gqs_vertical_offset(crossing_height):
    cite: Vol 3 2.11.1a
    says: The height above the threshold at which the surface starts.
    takes: {crossing_height: ft}
    gives: ft
    value: max(crossing_height - 50 ft, 0 ft)
    examples:
      - {given: {crossing_height: 57 ft}, expect: 7 ft}

  gqs_level_length(crossing_height, angle):
    cite: Vol 3 2.11.1a
    says: The length for which it is level (Formula 2-1).
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: max(40 ft - crossing_height, 0 ft) / tan(angle)
    examples:
      - {given: {crossing_height: 35 ft, angle: 3 deg}, expect: 95.41 ft}

  gqs_end_half_width(length):
    cite: Vol 3 2.11.1b
    says: The half-width E at the DA point (Formula 2-2a).
    takes: {length: ft}
    gives: ft
    value: 0.036 * length + 392.8 ft
    examples:
      - {says: The text's other form gives 400 ft here., printed: true, given: {length: 200 ft}, expect: 400.0 ft}

  gqs_start_half_width(runway_width):
    cite: Vol 3 2.11.1b
    says: The half-width k at the threshold (Formula 2-2b).
    reading: The formula is garbled. The prose puts the edge 100 ft outside the runway's.
    takes: {runway_width: ft}
    gives: ft
    value: runway_width / 2 + 100 ft

  gqs_offset_side_width(distance, length, crossing, offset, start_width):
    cite: Vol 3 2.11.1c
    calculator: Vol 3 2-2d
    says: The width on the side of a course that is offset by more than 3 deg. `length` is the distance to point B.
    takes: {distance: ft, length: ft, crossing: ft, offset: deg, start_width: ft}
    gives: ft
    let:
      b_to_c: sin(offset) * (length - crossing) + gqs_end_half_width(length)
    value: distance * (cos(offset) * b_to_c - start_width) / (length - sin(offset) * b_to_c) + start_width
    examples:
      - says: B to C is 884.1 ft, so C is 4,846.5 ft out and 870.7 ft to the side.
        given: {distance: 4846.5 ft, length: 5000 ft, crossing: 3207 ft, offset: 10 deg, start_width: 175 ft}
        expect: 870.7 ft

  gqs_earth_radius:
    cite: Vol 3 2.11.1d
    says: The mean radius r, as in 2.9.
    value: 20890537 ft

  gqs_elevation(distance, threshold_elevation, crossing_height, angle):
    cite: Vol 3 2.11.1d
    says: The elevation of the surface, a plane at two thirds of the glidepath angle (Formula 2-3a).
    takes: {distance: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: gqs_earth_radius
      tilt: 2 * angle / 3
      run: max(distance - gqs_level_length(crossing_height, angle), 0 ft)
    value: >-
      (r + threshold_elevation + gqs_vertical_offset(crossing_height)) * cos(tilt) / cos(run / r * 1 rad + tilt) - r
    examples:
      - says: 3,000 tan 2 deg is 104.76 ft, and the earth falls away by 0.22 ft.
        given: {distance: 3000 ft, threshold_elevation: 100 ft, crossing_height: 55 ft, angle: 3 deg}
        expect: 209.98 ft

  gqs_sideways_fall(offset, threshold_elevation):
    cite: Vol 3 2.11.1d(1)
    says: What the earth's curve takes off an obstacle beside the centreline (Formula 2-4).
    takes: {offset: ft, threshold_elevation: ft}
    gives: ft
    value: (gqs_earth_radius + threshold_elevation) * (1 / cos(offset / gqs_earth_radius * 1 rad) - 1)
    examples:
      - {given: {offset: 2000 ft, threshold_elevation: 0 ft}, expect: 0.096 ft}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.4.4 to 7.4.20: the calculators of the LPV final. A range is a distance before the threshold, and a
# setback is the d of 7.4.5.
study: approach

rules:
  lpv_slope(angle):
    cite: Vol 2 7.4.4
    says: The run of the W surface for each foot of rise.
    calculator: 7.4-1
    takes: {angle: deg}
    gives: number
    value: 102 deg / angle
    examples: [{given: {angle: 3 deg}, expect: 34.0, printed: true}]

  lpv_setback(angle, crossing_height):
    cite: Vol 2 7.4.5
    says: How far past its origin W stays level, where the glidepath meets the runway less than 954 ft in.
    calculator: 7.4-2
    reading: Both conditions print "greater than". The formula is for less than 954 ft, where it is positive.
    takes: {angle: deg, crossing_height: ft}
    gives: ft
    value: max(954 ft - crossing_height / tan(angle), 0 ft)
    examples:
      - {given: {angle: 3 deg, crossing_height: 40 ft}, expect: 190.75 ft}
      - {given: {angle: 3 deg, crossing_height: 55 ft}, expect: 0.00 ft}

  lpv_w_half_width(range):
    cite: Vol 2 7.4.7
    says: The half-width of W. Beyond 50,200 ft the edges of an LPV final are parallel.
    calculator: 7.4-3
    takes: {range: ft}
    gives: ft
    value: 0.036 * clamp(range, 200 ft, 50200 ft) + 392.8 ft
    examples:
      - {given: {range: 200 ft}, expect: 400.00 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 2200.00 ft, printed: true}

  lpv_w_elevation(range, setback, angle, threshold_elevation):
    cite: Vol 2 7.4.8a
    says: The elevation of W, which is a plane over the curved earth.
    calculator: 7.4-4
    reading: >-
      The formula prints r less the threshold elevation, and a stray pi. Calculator 4-17 has it whole. 7.4.5 measures
      200 ft and d from the origin, but every calculator measures them from the threshold.
    takes: {range: ft, setback: ft, angle: deg, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
      rise: atan(1 / lpv_slope(angle))
    value: (r + threshold_elevation) * cos(rise) / cos(max(range - (200 ft + setback), 0 ft) / r * 1 rad + rise) - r
    examples:
      - {given: {range: 20000 ft, setback: 0 ft, angle: 3 deg, threshold_elevation: 100 ft}, expect: 691.76 ft}
      - {given: {range: 300 ft, setback: 190 ft, angle: 3 deg, threshold_elevation: 100 ft}, expect: 100.00 ft}

  lpv_effective_elevation(elevation, off_course, side_rise, threshold_elevation):
    cite: Vol 2 7.4.8b
    says: An obstacle's elevation, less the earth's fall abeam the course and the rise Q of the X and Y surfaces.
    calculator: 7.4-5
    takes: {elevation: ft, off_course: ft, side_rise: ft, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
    value: elevation - ((r + threshold_elevation) * (1 / cos(off_course / r * 1 rad) - 1) + side_rise)
    examples:
      - given: {elevation: 900 ft, off_course: 5000 ft, side_rise: 300 ft, threshold_elevation: 100 ft}
        expect: 599.40 ft

  lpv_x_half_width(range):
    cite: Vol 2 7.4.11
    says: The distance to the outer edge of X, which is that of the LP primary area.
    calculator: 7.4-6
    takes: {range: ft}
    gives: ft
    value: lp_half_width(range)
    examples:
      - {given: {range: 200 ft}, expect: 700.00 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 6076.00 ft, printed: true}

  lpv_x_rise(off_course, w_edge):
    cite: Vol 2 7.4.12
    says: X rises one foot in four from the edge of W.
    calculator: 7.4-7
    takes: {off_course: ft, w_edge: ft}
    gives: ft
    value: (off_course - w_edge) / 4
    examples: [{given: {off_course: 1000 ft, w_edge: 600 ft}, expect: 100.0 ft}]

  lpv_y_half_width(range):
    cite: Vol 2 7.4.14
    says: The distance to the outer edge of Y, which is that of the LP secondary area.
    calculator: 7.4-8
    takes: {range: ft}
    gives: ft
    value: lp_outer_half_width(range)
    examples:
      - {given: {range: 200 ft}, expect: 1000.00 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 8576.00 ft, printed: true}

  lpv_y_rise(off_course, w_edge, x_edge):
    cite: Vol 2 7.4.15
    says: Y rises one foot in seven from the edge of X.
    calculator: 7.4-9
    takes: {off_course: ft, w_edge: ft, x_edge: ft}
    gives: ft
    value: (x_edge - w_edge) / 4 + (off_course - x_edge) / 7
    examples: [{given: {off_course: 1700 ft, w_edge: 600 ft, x_edge: 1000 ft}, expect: 200.0 ft}]

  lpv_da_for_height(height, threshold_elevation):
    cite: Vol 2 7.4.17a
    says: The DA at a height above the threshold.
    calculator: 7.4-10
    takes: {height: ft, threshold_elevation: ft}
    gives: ft
    value: round_up(height + threshold_elevation, 1 ft)
    examples: [{given: {height: 200 ft, threshold_elevation: 100.2 ft}, expect: 301.0 ft}]

  lpv_distance_to_da(da, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.4.17b
    says: The range at which the glidepath comes down to the DA. Unlike calculator 1-15a, it is not rounded.
    calculator: 7.4-11
    takes: {da: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: r * number(90 deg - angle - asin(cos(angle) * (r + threshold_elevation + crossing_height) / (r + da)), rad)
    examples:
      - {given: {da: 300 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}, expect: 2858.40 ft}

  lpv_da_at_range(range, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.4.18a
    says: Step 2 of calculator 4-12. The DA that puts the decision point at a range.
    takes: {range: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: (r + threshold_elevation + crossing_height) * cos(angle) / cos(range / r * 1 rad + angle) - r

  lpv_da_over_slope(effective_elevation, setback, angle, crossing_height, threshold_elevation):
    cite: Vol 2 7.4.18a
    says: For a penetration, the DA is where W is as high as the obstacle.
    calculator: 7.4-12
    takes: {effective_elevation: ft, setback: ft, angle: deg, crossing_height: ft, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
      rise: atan(1 / lpv_slope(angle))
      at_threshold: r + threshold_elevation - (200 ft + setback) / lpv_slope(angle)
      range: r * number(90 deg - rise - asin(cos(rise) * at_threshold / (r + effective_elevation)), rad)
    value: lpv_da_at_range(range, threshold_elevation, crossing_height, angle)
    examples:
      - given: {effective_elevation: 400 ft, setback: 0 ft, angle: 3 deg, crossing_height: 50 ft,
          threshold_elevation: 100 ft}
        expect: 693.06 ft

  lpv_angle_to_clear(effective_elevation, range, setback, threshold_elevation):
    cite: Vol 2 7.4.19
    says: The glidepath whose W surface passes through the top of an obstacle.
    calculator: 7.4-13
    takes: {effective_elevation: ft, range: ft, setback: ft, threshold_elevation: ft}
    gives: deg
    let:
      top: pbn_earth_radius + effective_elevation
      base: pbn_earth_radius + threshold_elevation
      arc: (range - (200 ft + setback)) / pbn_earth_radius * 1 rad
      slant: sqrt(top^2 + base^2 - 2 * top * base * cos(arc))
      rise: acos(clamp((slant^2 + base^2 - top^2) / (2 * slant * base), -1, 1)) - 90 deg
    cases:
      - when: range > 201 ft + setback
        value: 102 deg * tan(rise)
      - value: not_applicable("no angle clears an obstacle where the surface is level")
    examples:
      - given: {effective_elevation: 400 ft, range: 9000 ft, setback: 0 ft, threshold_elevation: 100 ft}
        expect: 3.46 deg

  lpv_relief_from_crossing_height(setback, angle):
    cite: Vol 2 7.4.20
    says: The most by which a higher crossing height can raise W.
    calculator: 7.4-14
    takes: {setback: ft, angle: deg}
    gives: ft
    value: setback / lpv_slope(angle)
    examples: [{given: {setback: 170 ft, angle: 3 deg}, expect: 5.00 ft}]

  lpv_crossing_height_adjustment(penetration, angle):
    cite: Vol 2 7.4.20
    says: What must be added to the crossing height for a penetration that is no greater than that.
    calculator: 7.4-15
    takes: {penetration: ft, angle: deg}
    gives: ft
    value: tan(angle) * lpv_slope(angle) * penetration
    examples: [{given: {penetration: 4 ft, angle: 3 deg}, expect: 7.13 ft}]

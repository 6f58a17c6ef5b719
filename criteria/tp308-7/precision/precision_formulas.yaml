# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.7, 2.9 and 3.2 to 3.8: the formulas of a precision final. Distances are from the threshold, and heights
# above it. The widths are in approach/precision_widths.yaml.
study: approach

rules:
  descending_angle(angle):
    cite: Vol 3 2.7
    says: The formulas hold only for a glidepath that descends.
    takes: {angle: deg}
    value: angle if 0 deg < angle < 90 deg else missing("the glidepath angle must be between 0 and 90 deg")

  gpi_distance(crossing_height, angle):
    cite: Vol 3 2.7
    calculator: Vol 3 2.7
    says: How far past the threshold the glidepath meets its level, at the ground point of intercept (GPI).
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: crossing_height / tan(descending_angle(angle))
    examples:
      - {given: {crossing_height: 50 ft, angle: 0 deg}, expect: missing}
      - {says: The GPI of the example in 3.2.1., given: {crossing_height: 42 ft, angle: 3 deg}, expect: 801.41 ft}

  gpi_to_intercept(height, angle):
    cite: Vol 3 2.9
    calculator: Vol 3 2.9
    says: The distance from the GPI at which the glidepath is at a height, over a curved earth.
    takes: {height: ft, angle: deg}
    gives: ft
    let:
      radius: 20890537 ft
      at_centre: 90 deg - angle - asin(radius * sin(90 deg + angle) / (height + radius))
    value: 364609 ft * number(at_centre, deg)
    examples:
      - {printed: true, given: {height: 1537.70 ft, angle: 3 deg}, expect: 28956.03 ft}

  w_surface_run(angle):
    cite: Vol 3 3.2
    says: The slope S, as the run for each foot of rise.
    takes: {angle: deg}
    value: 102 / number(descending_angle(angle), deg)
    examples:
      - {printed: true, given: {angle: 3 deg}, expect: 34}

  w_level_length(gpi):
    cite: Vol 3 3.2.1
    says: The length d for which the surface stays level, where the GPI is close to the threshold.
    takes: {gpi: ft}
    gives: ft
    value: max(954 ft - gpi, 0 ft)
    examples:
      - {printed: true, given: {gpi: 801.41 ft}, expect: 152.59 ft}
      - {given: {gpi: 1000 ft}, expect: 0 ft}

  w_slope_start(crossing_height, angle):
    cite: Vol 3 3.2.1
    says: The distance 200 + d at which the surface starts to rise.
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: 200 ft + w_level_length(gpi_distance(crossing_height, angle))

  w_surface_height(distance, start, run):
    cite: Vol 3 3.4.2
    says: The height of the W surface.
    takes: {distance: ft, start: ft, run: number}
    gives: ft
    value: max(distance - start, 0 ft) / run
    examples:
      - {given: {distance: 3600 ft, start: 200 ft, run: 34}, expect: 100.00 ft}
      - {given: {distance: 300 ft, start: 352 ft, run: 34}, expect: 0.00 ft}

  x_surface_rise(distance, offset):
    cite: Vol 3 3.5.2
    says: How far the X surface has risen from the edge of W, at an offset from the course.
    takes: {distance: ft, offset: ft}
    gives: ft
    value: max(min(offset, x_half_width(distance)) - w_half_width(distance), 0 ft) / 4
    examples:
      - {given: {distance: 200 ft, offset: 400 ft}, expect: 0.00 ft}
      - {given: {distance: 200 ft, offset: 900 ft}, expect: 75.00 ft}

  y_surface_rise(distance, offset):
    cite: Vol 3 3.6.2
    says: How far the Y surface has risen from the edge of X.
    takes: {distance: ft, offset: ft}
    gives: ft
    value: max(offset - x_half_width(distance), 0 ft) / 7
    examples:
      - {given: {distance: 200 ft, offset: 700 ft}, expect: 0.00 ft}
      - {given: {distance: 200 ft, offset: 910 ft}, expect: 30.00 ft}

  xy_surface_rise(distance, offset):
    cite: Vol 3 3.8.1
    says: Both rises together. Inside the origin they keep the widths that they have there.
    takes: {distance: ft, offset: ft}
    gives: ft
    value: x_surface_rise(max(distance, 200 ft), offset) + y_surface_rise(max(distance, 200 ft), offset)

  angle_to_lift_w(height, sloping_length):
    cite: Vol 3 3.2.2
    says: The angle whose W surface gains a height in a length, before rounding. Over the level part none does.
    takes: {height: ft, sloping_length: ft}
    gives: deg
    value: 102 deg * height / max(sloping_length, 0.0001 ft)
    examples:
      - {says: Far beyond any glidepath., given: {height: 0.02 ft, sloping_length: -50 ft}, expect: 20400 deg}

  revised_glidepath_angle(distance, level_length, run, penetration):
    cite: Vol 3 3.2.2
    calculator: Vol 3 3.2.2
    says: The angle that lifts the surface by a penetration, rounded up, as long as the GPI stays where it is.
    takes: {distance: ft, level_length: ft, run: number, penetration: ft}
    gives: deg
    let:
      sloping_length: distance - (200 ft + level_length)
    value: round_up(angle_to_lift_w(sloping_length / run + penetration, sloping_length), 0.01 deg)
    examples:
      - {printed: true, given: {distance: 2200 ft, level_length: 0 ft, run: 34, penetration: 2.18 ft}, expect: 3.12 deg}

  adjusted_da_distance(height, crossing_height, angle):
    cite: Vol 3 3.8.1
    says: The distance at which the W surface is as high as an obstacle.
    takes: {height: ft, crossing_height: ft, angle: deg}
    gives: ft
    value: height * w_surface_run(angle) + w_slope_start(crossing_height, angle)

  adjusted_da_height(height, crossing_height, angle):
    cite: Vol 3 3.8.2
    says: The height of the glidepath there.
    reading: The printed formula has lost the angle of its tangent. It is the glidepath's, as in Volume 2.
    takes: {height: ft, crossing_height: ft, angle: deg}
    gives: ft
    value: tan(angle) * (adjusted_da_distance(height, crossing_height, angle) + gpi_distance(crossing_height, angle))
    examples:
      - says: 150 x 34 + 200 = 5,300 ft out, where the glidepath is 277.76 ft above its crossing height.
        given: {height: 150 ft, crossing_height: 55 ft, angle: 3 deg}
        expect: 332.76 ft

  least_hat_when_penetrated(angle):
    cite: Vol 3 3.8.3
    says: The least height above touchdown once the DA is adjusted.
    reading: The heading also calls this a greatest clearance, but 3.8.4 uses it only as a floor. So does this rule.
    takes: {angle: deg}
    gives: ft
    value: angle / 3 deg * 250 ft
    examples:
      - {given: {angle: 3.3 deg}, expect: 275 ft}

  greatest_glidepath_angle(category, slow):
    cite: Vol 3 2.5
    says: The steepest glidepath (Table 2-2A). A slow aircraft flies the final at 80 kt or less.
    takes: {slow: boolean}
    table:
      rows_by: category
      rows: {A: 6.4 deg if slow else 5.7 deg, B: 4.2 deg, C: 3.6 deg, D or E: 3.1 deg}
    examples:
      - {given: {category: A, slow: true}, expect: 6.4 deg}
      - {given: {category: A, slow: false}, expect: 5.7 deg}

  least_precision_intermediate(turn):
    cite: Vol 3 2.3.1a
    says: The least length of the intermediate segment after a turn on to the course.
    reading: >-
      Figure 2-1A, which gave the length for each turn, is lost. It is taken as a mile for each 15 deg, which comes to
      the 6 NM with which Volume 1's Table 2-3 takes over at 90 deg.
    takes: {turn: deg}
    gives: NM
    value: least_intermediate_length(turn, true) if turn > 90 deg else max(2 NM, 1 NM * turn / 15 deg)
    examples:
      - {given: {turn: 0 deg}, expect: 2.0 NM}
      - {given: {turn: 60 deg}, expect: 4.0 NM}
      - {given: {turn: 100 deg}, expect: 7.0 NM}

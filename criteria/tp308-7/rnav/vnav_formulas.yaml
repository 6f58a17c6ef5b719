# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3: the calculators of the LNAV/VNAV final, and of its missed approach section 1. A range is a distance
# before the threshold.
study: approach

rules:
  vnav_offset_height(offset, indicated, angle, crossing_height, threshold_elevation):
    cite: Vol 2 7.3.2b
    says: The least height above the threshold that leaves room to turn from an offset course on to the centreline.
    calculator: 7.3-1
    takes: {offset: deg, indicated: kt, angle: deg, crossing_height: ft, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
      d1: least_crossing_distance(offset)
      d2: number(indicated, kt)^2 * tan(offset / 2) / (68625.4 * tan(18 deg)) * 1 NM
    value: exp((d1 + d2) * tan(angle) / r) * (r + threshold_elevation + crossing_height) - (r + threshold_elevation)
    examples:
      - given: {offset: 12 deg, indicated: 140 kt, angle: 3 deg, crossing_height: 50 ft, threshold_elevation: 100 ft}
        expect: 236.65 ft

  vnav_origin_range(angle, crossing_height):
    cite: Vol 2 7.3.6a
    says: The range at which the sloping surface starts, at the threshold's elevation.
    calculator: 7.3-2
    reading: >-
      This is the point where the glidepath is 250 ft high, so the surface lies below the level one where they meet.
      A term that brings the origin nearer may be lost. The formula is kept as printed, which gives more clearance.
    takes: {angle: deg, crossing_height: ft}
    gives: ft
    value: (250 ft - crossing_height) / tan(angle)
    examples: [{given: {angle: 3 deg, crossing_height: 50 ft}, expect: 3816.23 ft}]

  vnav_slope(angle, low_limit, isa):
    cite: Vol 2 7.3.10
    says: The run of the surface for each foot of rise, at the low temperature limit.
    calculator: 7.3-6
    takes: {angle: deg, low_limit: degC, isa: degC}
    gives: number
    value: 1 / (tan(angle) * (0.928 + 0.0038 * number(low_limit - isa, delta_degC)))
    examples: [{given: {angle: 3 deg, low_limit: -15 degC, isa: 15 degC}, expect: 23.44}]

  vnav_adjusted_elevation(elevation, outside_primary):
    cite: Vol 2 7.3.11b
    says: An obstacle in the secondary area is lowered by a seventh of its distance from the primary area.
    calculator: 7.3-7
    takes: {elevation: ft, outside_primary: ft}
    gives: ft
    value: elevation - max(outside_primary, 0 ft) / 7
    examples: [{given: {elevation: 500 ft, outside_primary: 700 ft}, expect: 400.0 ft}]

  vnav_height_loss(category):
    cite: Vol 2 7.3.20a
    says: Table 7-3-2. The clearance over a level surface (hl).
    table:
      rows_by: category
      rows: {A: 131 ft, B: 142 ft, C: 150 ft, D or E: 161 ft}

  vnav_da_over_level(elevation, category):
    cite: Vol 2 7.3.12b
    says: The DA that clears an obstacle where the surface is level.
    calculator: 7.3-8
    takes: {elevation: ft}
    gives: ft
    value: round_up(elevation + vnav_height_loss(category), 1 ft)
    examples: [{given: {elevation: 230.2 ft, category: B}, expect: 373.0 ft}]

  vnav_level_height:
    cite: Vol 2 7.3.11a
    says: The sloping surface takes over where it is this high above the threshold.
    value: 89 ft

  vnav_slope_start_range(origin, slope, threshold_elevation):
    cite: Vol 2 7.3.13a
    says: The range at which it is that high.
    calculator: 7.3-9a
    takes: {origin: ft, slope: number, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
    value: origin + r * slope * ln((threshold_elevation + vnav_level_height + r) / (r + threshold_elevation))
    examples: [{given: {origin: 3816 ft, slope: 23.4, threshold_elevation: 100 ft}, expect: 5898.59 ft}]

  vnav_surface_elevation(range, origin, slope, threshold_elevation):
    cite: Vol 2 7.3.13a
    says: The elevation of the sloping surface, which follows the curve of the earth.
    calculator: 7.3-9b
    takes: {range: ft, origin: ft, slope: number, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
    value: (r + threshold_elevation) * exp((range - origin) / (r * slope)) - r
    examples: [{given: {range: 10000 ft, origin: 3816 ft, slope: 23.4, threshold_elevation: 100 ft}, expect: 364.28 ft}]

  vnav_da_over_slope(elevation, origin, slope, angle, crossing_height, threshold_elevation):
    cite: Vol 2 7.3.13b
    says: For a penetration, the DA is where the sloping surface is as high as the obstacle.
    calculator: 7.3-10
    reading: Step 1 prints r times the threshold elevation. Only their sum makes it the inverse of calculator 3-9b.
    takes: {elevation: ft, origin: ft, slope: number, angle: deg, crossing_height: ft, threshold_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
      d: (r + threshold_elevation) * slope * ln((r + elevation) / (r + threshold_elevation)) + origin
    value: exp(d * tan(angle) / r) * (r + threshold_elevation + crossing_height) - r
    examples:
      - given: {elevation: 400 ft, origin: 3816 ft, slope: 23.4, angle: 3 deg, crossing_height: 50 ft,
          threshold_elevation: 100 ft}
        expect: 717.90 ft

  vnav_distance_to_da(da, threshold_elevation, crossing_height, angle):
    cite: Vol 2 7.3.15
    says: The range at which the glidepath comes down to the DA. Unlike calculator 1-15b, it is not rounded.
    calculator: 7.3-11
    takes: {da: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: ln((r + da) / (r + threshold_elevation + crossing_height)) * r / tan(angle)
    examples:
      - {given: {da: 400 ft, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg}, expect: 4770.22 ft}

  vnav_flat_surface_length(indicated, da):
    cite: Vol 2 7.3.18a
    says: The flat surface covers 15 seconds of flight.
    calculator: 7.3-12a
    takes: {indicated: kt, da: ft}
    gives: ft
    value: 15 s * rnav_final_ground_speed(indicated, da)
    examples: [{given: {indicated: 140 kt, da: 400 ft}, expect: 3910.32 ft}]

  section_1_extension(climb, climb_gradient):
    cite: Vol 2 7.3.18b
    says: The length added to section 1 for a climb to 400 ft above the airport. 7.2.14b says the same in words.
    calculator: 7.3-12b
    takes: {climb: ft, climb_gradient: ft/NM}
    gives: ft
    value: max(climb, 0 ft) / climb_gradient
    examples: [{given: {climb: 100 ft, climb_gradient: 200 ft/NM}, expect: 3038.06 ft}]

  vnav_flat_surface_elevation(da, category):
    cite: Vol 2 7.3.20a
    says: The elevation of the flat surface (HMAS).
    calculator: 7.3-13
    takes: {da: ft}
    gives: ft
    value: da - vnav_height_loss(category)
    examples: [{given: {da: 400 ft, category: D}, expect: 239.0 ft}]

  vnav_da_adjustment(penetration, slope, angle):
    cite: Vol 2 7.3.20c
    says: What a penetration of the rising surface adds to the DA. It is less, since the climb also starts sooner.
    calculator: 7.3-14
    reading: The formula has lost the penetration that its legend lists. It multiplies the exponent.
    takes: {penetration: ft, slope: number, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
    value: r * exp(penetration * slope * tan(angle) / (1 + slope * tan(angle)) / r) - r
    examples: [{given: {penetration: 30 ft, slope: 40, angle: 3 deg}, expect: 20.31 ft}]

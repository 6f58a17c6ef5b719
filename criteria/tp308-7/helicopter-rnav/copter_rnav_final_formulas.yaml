# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4: the formulas of a helicopter's LNAV and LP finals, and of its visual segment.
study: approach

rules:
  copter_lnav_half_width(before_end, length, indicated):
    cite: Vol 2 8.4.3a(2)(b)
    says: The primary half-width, at a distance before the latest MAP. The taper's length starts at the latest PFAF.
    calculator: 8.4-1a
    reading: The formula is lost. The words give both ends of an even taper.
    takes: {before_end: NM, length: NM, indicated: kt}
    gives: NM
    let:
      at_pfaf: 0.55 NM if indicated <= 70 kt else 0.70 NM
      at_map: 0.40 NM if indicated <= 70 kt else 0.50 NM
    value: at_map + (at_pfaf - at_map) * clamp(before_end / length, 0, 1)
    examples:
      - {given: {before_end: 1 NM, length: 3 NM, indicated: 70 kt}, expect: 0.450 NM}
      - {given: {before_end: 4 NM, length: 3 NM, indicated: 90 kt}, expect: 0.700 NM}

  copter_lnav_secondary_width:
    cite: Vol 2 8.4.3a(2)(b)
    says: The width of the secondary area.
    value: 0.5 NM

  copter_lnav_secondary_clearance(outside_primary, adjustments):
    cite: Vol 2 8.4.3a(2)(c)
    says: The clearance across it.
    calculator: 8.4-1b
    reading: The formula is lost. Chapter 7's calculator 2-4 is taken, which adds the adjustments.
    takes: {outside_primary: ft, adjustments: ft}
    value: lnav_secondary_clearance(adjustments, outside_primary, copter_lnav_secondary_width)
    examples: [{given: {outside_primary: 0.1 NM, adjustments: 0 ft}, expect: 200.0 ft}]

  copter_angle_to_map(pfaf_altitude, mda, run):
    cite: Vol 2 8.4.3a(3)
    says: The descent angle from the PFAF to the MDA at the MAP.
    calculator: 8.4-2
    reading: The formula is lost. It is formula 4-3 with the MDA as the lower altitude.
    takes: {pfaf_altitude: ft, mda: ft, run: ft}
    value: copter_descent_angle(pfaf_altitude, mda, run)
    examples: [{given: {pfaf_altitude: 1800 ft, mda: 600 ft, run: 3 NM}, expect: 3.766 deg}]

  copter_descent_angle(pfaf_altitude, crossing_altitude, run):
    cite: Vol 2 8.4.3a(4)
    says: The descent angle from the PFAF to the crossing height at a threshold or a helipoint.
    calculator: 8.4-3
    reading: Both altitudes are printed as r. The legend restores them.
    takes: {pfaf_altitude: ft, crossing_altitude: ft, run: ft}
    gives: deg
    let:
      r: copter_earth_radius
    value: atan(r / run * ln((r + pfaf_altitude) / (r + crossing_altitude)))
    examples: [{given: {pfaf_altitude: 1500 ft, crossing_altitude: 110 ft, run: 17661 ft}, expect: 4.500 deg}]

  copter_identification_surface(fix_altitude, clearance, past_fix):
    cite: Vol 2 8.4.3a(6)
    says: The 3.5:1 surface after a fix.
    calculator: 8.4-4
    reading: The formula is lost. It is the surface of Volume 1, 289 at this slope, with the fall rounded up.
    takes: {fix_altitude: ft, clearance: ft, past_fix: ft}
    gives: ft
    value: fix_altitude - clearance - round_up(past_fix / 3.5, 1 ft)
    examples: [{given: {fix_altitude: 2000 ft, clearance: 250 ft, past_fix: 1400 ft}, expect: 1350.0 ft}]

  copter_lowest_fix_altitude(elevation, clearance, past_fix):
    cite: Vol 2 8.4.3a(6)
    says: The altitude at the fix that puts an obstacle just under that surface.
    calculator: 8.4-4 fix altitude
    takes: {elevation: ft, clearance: ft, past_fix: ft}
    gives: ft
    value: elevation - copter_identification_surface(0 ft, clearance, past_fix)
    examples: [{given: {elevation: 1350 ft, clearance: 250 ft, past_fix: 1400 ft}, expect: 2000.0 ft}]

  visual_reference_distance:
    cite: Vol 2 8.1.34
    says: The visual segment reference line (VSRL) crosses the course this far before the helipoint.
    value: 75 ft

  copter_visual_surface(heliport_elevation, from_reference_line, angle):
    cite: Vol 2 8.4.4c
    says: The elevation of the visual segment's surface, which rises at an angle from the reference line.
    calculator: 8.4-6
    reading: The exponent is printed as atan(β)/r. The legend and formula 2-2 make it D tan(β)/r.
    takes: {heliport_elevation: ft, from_reference_line: ft, angle: deg}
    gives: ft
    let:
      r: copter_earth_radius
    value: (r + heliport_elevation) * exp(from_reference_line * tan(angle) / r) - r
    examples: [{given: {heliport_elevation: 100 ft, from_reference_line: 3000 ft, angle: 5 deg}, expect: 362.47 ft}]

  copter_height_above_landing(mda, heliport_elevation):
    cite: Vol 2 8.4.4c
    says: The height above the landing area (HAL).
    calculator: 8.4-7
    reading: The formula is lost. 8.1.15 defines it.
    takes: {mda: ft, heliport_elevation: ft}
    gives: ft
    value: mda - heliport_elevation
    examples: [{given: {mda: 520 ft, heliport_elevation: 113 ft}, expect: 407 ft}]

  copter_visual_descent_angle(height_above_landing, crossing_height, run):
    cite: Vol 2 8.4.4c
    says: The visual descent angle (VSDA) that leaves the MDA at a distance from the helipoint.
    calculator: 8.4-8
    reading: The formula is lost. 8.1.33 defines the angle, from the crossing height at the helipoint up to the MDA.
    takes: {height_above_landing: ft, crossing_height: ft, run: ft}
    gives: deg
    value: atan((height_above_landing - crossing_height) / run)
    examples: [{given: {height_above_landing: 410 ft, crossing_height: 10 ft, run: 4000 ft}, expect: 5.711 deg}]

  copter_lp_pfaf_distance(altitude, elevation, crossing_height, angle):
    cite: Vol 2 8.4.9b
    says: The distance from the fictitious helipoint to the PFAF.
    calculator: 8.4-11
    takes: {altitude: ft, elevation: ft, crossing_height: ft, angle: deg}
    value: copter_pfaf_distance(altitude, elevation, crossing_height, angle)
    examples:
      - {given: {altitude: 1500 ft, elevation: 100 ft, crossing_height: 10 ft, angle: 4.5 deg}, expect: 17661 ft}

  copter_longest_lp_final:
    cite: Vol 2 8.4.9d(1)
    says: The greatest length of an LP final.
    value: 50000 ft

  copter_fpap_distance:
    cite: Vol 2 8.4.9c
    says: Table 8-4-1. The flight path alignment point (FPAP) is this far past the fictitious helipoint.
    value: 9023 ft

  copter_guidance_splay:
    cite: Vol 2 8.4.9c
    says: Table 8-4-1. The splay of the lateral guidance.
    value: fas_sector_angle(copter_fpap_distance)
    examples: [{expect: 2.0 deg, printed: true}]

  copter_lp_half_width(range):
    cite: Vol 2 8.4.9d(2)
    says: The half-width of the LP primary area, at a distance from the fictitious helipoint.
    calculator: 8.4-12
    reading: The words and the formula differ at 50,200 ft. The formula is wider. Past the MAP the width is constant.
    takes: {range: ft}
    gives: ft
    value: 0.0699139 * (clamp(range, 2600 ft, 50200 ft) - 200 ft) + 700 ft
    examples:
      - {given: {range: 2600 ft}, expect: 867.79 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 4195.70 ft, within: 0.01 ft, misprint: "3,495.70 ft leaves out the 700 ft."}

  copter_lp_outer_half_width(range):
    cite: Vol 2 8.4.9d(3)
    says: The distance from the course to the outer edge of the LP secondary area.
    calculator: 8.4-13
    reading: The words and the formula differ at 50,200 ft. The formula is wider.
    takes: {range: ft}
    gives: ft
    value: 0.140162 * (clamp(range, 2600 ft, 50200 ft) - 200 ft) + 1000 ft
    examples:
      - {given: {range: 2600 ft}, expect: 1336.39 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 8008.1 ft, misprint: "7,008.1 ft leaves out the 1,000 ft."}

  copter_lp_secondary_width(range):
    cite: Vol 2 8.4.9d
    says: The width of that secondary area.
    takes: {range: ft}
    value: copter_lp_outer_half_width(range) - copter_lp_half_width(range)
    examples: [{given: {range: 2600 ft}, expect: 468.60 ft, printed: true}]

  copter_lp_secondary_clearance(range, off_course, adjustments):
    cite: Vol 2 8.4.9e
    says: The clearance across it.
    calculator: 8.4-14
    reading: The formula is lost. Chapter 7's calculator 2-4 is taken, which adds the adjustments.
    takes: {range: ft, off_course: ft, adjustments: ft}
    value: >-
      lnav_secondary_clearance(adjustments, off_course - copter_lp_half_width(range), copter_lp_secondary_width(range))
    examples: [{given: {range: 2600 ft, off_course: 1102.09 ft, adjustments: 0 ft}, expect: 125.0 ft}]

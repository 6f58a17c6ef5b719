# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2: the calculators of the LNAV and LP finals, and of their missed approach section 1.
study: approach

rules:
  least_crossing_distance(offset):
    cite: Vol 2 7.2.2b
    says: How far before the threshold an offset course must cross the extended centreline. 7.3.2b has the same rows.
    takes: {offset: deg}
    table:
      rows_by: offset
      rows:
        up to 5 deg: 0 ft
        above 5 deg to 10 deg: 1500 ft
        above 10 deg to 20 deg: 3000 ft
        above 20 deg to 30 deg: 4500 ft
        above 30 deg: not authorized
    examples:
      - {given: {offset: 10 deg}, expect: 1500 ft}
      - {given: {offset: 20.01 deg}, expect: 4500 ft}

  lnav_half_width(before_line_b):
    cite: Vol 2 7.2.6
    says: The half-width of the LNAV primary area, at a distance before line B, which is 1 NM past the PFAF.
    calculator: 7.2-1
    reading: The formula prints 1.4 + d. Only the product gives the stated 0.6 NM at line B and 2 NM three miles before.
    takes: {before_line_b: NM}
    gives: NM
    value: 1.4 * clamp(before_line_b, 0 NM, 3 NM) / 3 + 0.6 NM
    examples:
      - {given: {before_line_b: 0 NM}, expect: 3646 ft, printed: true}
      - {given: {before_line_b: 3 NM}, expect: 2.000 NM}

  lnav_secondary_width(before_line_b):
    cite: Vol 2 7.2.6
    says: The width of the LNAV secondary area there.
    calculator: 7.2-1 secondary
    reading: The formula prints 0.7 + d. Only the product gives the stated 0.3 NM at line B and 1 NM three miles before.
    takes: {before_line_b: NM}
    gives: NM
    value: 0.7 * clamp(before_line_b, 0 NM, 3 NM) / 3 + 0.3 NM
    examples:
      - {given: {before_line_b: 0 NM}, expect: 1823 ft, printed: true}
      - {given: {before_line_b: 3 NM}, expect: 1.000 NM}

  lp_half_width(range):
    cite: Vol 2 7.2.9a
    says: The half-width of the LP primary area. It is constant inside 200 ft and beyond 50,200 ft from the threshold.
    calculator: 7.2-2
    takes: {range: ft}
    gives: ft
    value: 0.10752 * clamp(range, 200 ft, 50200 ft) + 678.496 ft
    examples:
      - {given: {range: -131 ft}, expect: 700.00 ft, printed: true}
      - {given: {range: 60000 ft}, expect: 6076.00 ft, printed: true}

  lp_outer_half_width(range):
    cite: Vol 2 7.2.9b
    says: The distance from the course to the outer edge of the LP secondary area.
    calculator: 7.2-3
    takes: {range: ft}
    gives: ft
    value: 0.15152 * clamp(range, 200 ft, 50200 ft) + 969.696 ft
    examples:
      - {given: {range: 200 ft}, expect: 1000.00 ft, printed: true}
      - {given: {range: 50200 ft}, expect: 8576.00 ft, printed: true}

  lnav_clearance:
    cite: Vol 2 7.2.10a
    says: The clearance in the primary area of an LNAV or LP final, before adjustments.
    value: 250 ft

  lnav_secondary_clearance(adjustments, outside_primary, secondary_width):
    cite: Vol 2 7.2.10c
    says: That clearance and its adjustments taper to nothing across the secondary area.
    calculator: 7.2-4
    takes: {adjustments: ft, outside_primary: ft, secondary_width: ft}
    gives: ft
    value: (lnav_clearance + adjustments) * clamp(1 - outside_primary / secondary_width, 0, 1)
    examples: [{given: {adjustments: 50 ft, outside_primary: 600 ft, secondary_width: 1800 ft}, expect: 200.0 ft}]

  lnav_identification_surface(fix_altitude, clearance, past_fix):
    cite: Vol 2 7.2.11b(vii)
    says: The 7:1 surface, up to 1 NM past the earliest point of a fix. A study rounds its fall up, as Volume 1 does.
    calculator: 7.2-5
    takes: {fix_altitude: ft, clearance: ft, past_fix: ft}
    gives: ft
    value: fix_altitude - clearance - past_fix / 7 if past_fix <= 1 NM else not_applicable("the surface is 1 NM long")
    examples: [{given: {fix_altitude: 2000 ft, clearance: 250 ft, past_fix: 1400 ft}, expect: 1550.0 ft}]

  lnav_lowest_fix_altitude(elevation, clearance, past_fix):
    cite: Vol 2 7.2.11b(vii)
    says: The altitude at the fix that puts an obstacle just under that surface.
    calculator: 7.2-5 fix altitude
    takes: {elevation: ft, clearance: ft, past_fix: ft}
    gives: ft
    value: elevation + clearance + past_fix / 7 if past_fix <= 1 NM else not_applicable("the surface is 1 NM long")
    examples: [{given: {elevation: 1550 ft, clearance: 250 ft, past_fix: 1400 ft}, expect: 2000.0 ft}]

  rnav_final_ground_speed(indicated, altitude):
    cite: Vol 2 7.2.14a(iii)
    says: The speed in calculators 2-6, 3-5 and 3-12a. It is the true airspeed, not rounded, with 10 kt of tailwind.
    takes: {indicated: kt, altitude: ft}
    gives: kt
    let:
      cooling: 0.00198 * number(altitude, ft)
    value: indicated * 171233 * sqrt(303 - cooling) / (288 - cooling)^2.628 + 10 kt

  lnav_flat_surface_length(indicated, mda, tolerance):
    cite: Vol 2 7.2.14a(iii)
    says: The flat surface covers 12 seconds of flight, and the along-track tolerance on both sides of the MAP.
    calculator: 7.2-6
    takes: {indicated: kt, mda: ft, tolerance: ft}
    gives: ft
    value: 12 s * rnav_final_ground_speed(indicated, mda) + 2 * tolerance
    examples: [{given: {indicated: 140 kt, mda: 1000 ft, tolerance: 0.3 NM}, expect: 6800.15 ft}]

  lnav_missed_half_width(past_cd):
    cite: Vol 2 7.2.15a
    says: The half-width of the primary area of LNAV section 1, at a distance past the CD line. It stops at 2 NM.
    calculator: 7.2-7a
    takes: {past_cd: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) * 1.4 / 2.1 + 0.6 NM, 2 NM)
    examples:
      - {given: {past_cd: 47620.380 ft}, expect: 2.000000 NM, printed: true}
      - {given: {past_cd: 10000 ft}, expect: 5432.0 ft}

  lnav_missed_outer_half_width(past_cd):
    cite: Vol 2 7.2.15a
    says: The distance to its outer edge, which splays at 15 degrees up to 3 NM.
    calculator: 7.2-7a secondary
    takes: {past_cd: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) + 0.9 NM, 3 NM)
    examples:
      - {given: {past_cd: 47620.380 ft}, expect: 3.000000 NM, printed: true}
      - {given: {past_cd: 10000 ft}, expect: 8148.0 ft}

  lp_missed_half_width(past_cd, half_width, outer_half_width):
    cite: Vol 2 7.2.15b
    says: The half-width of the primary area of LP section 1, from the widths of the final at the CD line.
    calculator: 7.2-7b
    reading: Two minus signs are lost. With them the formula has the form of calculator 2-7a.
    takes: {past_cd: ft, half_width: ft, outer_half_width: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) * (2 NM - half_width) / (3 NM - outer_half_width) + half_width, 2 NM)
    examples:
      - {given: {past_cd: 64297.064 ft, half_width: 700 ft, outer_half_width: 1000 ft}, expect: 2.000000 NM,
          printed: true}
      - {given: {past_cd: 10000 ft, half_width: 700 ft, outer_half_width: 1000 ft}, expect: 2481.1 ft}

  lp_missed_outer_half_width(past_cd, outer_half_width):
    cite: Vol 2 7.2.15b
    says: The distance to its outer edge.
    calculator: 7.2-7b secondary
    takes: {past_cd: ft, outer_half_width: ft}
    gives: ft
    value: min(past_cd * tan(15 deg) + outer_half_width, 3 NM)
    examples:
      - {given: {past_cd: 64297.064 ft, outer_half_width: 1000 ft}, expect: 3.000000 NM, printed: true}
      - {given: {past_cd: 10000 ft, outer_half_width: 1000 ft}, expect: 3679.5 ft}

  lnav_flat_surface_elevation(mda, adjustments):
    cite: Vol 2 7.2.16
    says: The elevation of the flat surface (HMAS).
    calculator: 7.2-8
    takes: {mda: ft, adjustments: ft}
    gives: ft
    value: mda - (100 ft + adjustments)
    examples: [{given: {mda: 800 ft, adjustments: 60 ft}, expect: 640 ft}]

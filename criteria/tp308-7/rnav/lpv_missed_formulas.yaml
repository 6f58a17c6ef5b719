# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.4.22 to 7.4.27: the calculators of LPV missed approach section 1.
study: approach

rules:
  lpv_1a_length:
    cite: Vol 2 7.4.22
    says: The final's surfaces carry on this far past the decision point, for the height that is lost.
    value: 1460 ft

  lpv_1b_length:
    cite: Vol 2 7.4.23
    says: The surface then rises for this far.
    value: 8401 ft

  lpv_1b_end_half_width:
    cite: Vol 2 7.4.23a
    says: The edges of W, X and Y all meet this far from the course at its end.
    value: 3038 ft

  lpv_1bw_half_width(past_1a, start_width):
    cite: Vol 2 7.4.23a
    says: The half-width of 1bW, at a distance past the end of section 1a.
    calculator: 7.4-16
    takes: {past_1a: ft, start_width: ft}
    gives: ft
    value: past_1a * (lpv_1b_end_half_width - start_width) / lpv_1b_length + start_width
    examples: [{given: {past_1a: 4200.5 ft, start_width: 438 ft}, expect: 1738.0 ft}]

  lpv_1a_end_elevation(da_range, setback, angle, threshold_elevation):
    cite: Vol 2 7.4.23b
    says: The elevation of W at the end of section 1a. The formula's 1,660 ft is that section and the origin's 200 ft.
    calculator: 7.4-17
    takes: {da_range: ft, setback: ft, angle: deg, threshold_elevation: ft}
    gives: ft
    value: lpv_w_elevation(da_range - lpv_1a_length, setback, angle, threshold_elevation)
    examples:
      - {given: {da_range: 2858 ft, setback: 0 ft, angle: 3 deg, threshold_elevation: 100 ft}, expect: 135.27 ft}

  lpv_1bw_elevation(past_1a, start_elevation):
    cite: Vol 2 7.4.23c
    says: From there 1bW rises one foot in 28.5.
    calculator: 7.4-18
    takes: {past_1a: ft, start_elevation: ft}
    gives: ft
    let:
      r: pbn_earth_radius
    value: (r + start_elevation) * exp(past_1a / (28.5 * r)) - r
    examples: [{given: {past_1a: 4000 ft, start_elevation: 135 ft}, expect: 275.35 ft}]

  lpv_1bx_half_width(past_1a, start_width):
    cite: Vol 2 7.4.23d
    says: The distance to the outer edge of 1bX, which splays in the same way from the edge of X.
    calculator: 7.4-19
    takes: {past_1a: ft, start_width: ft}
    gives: ft
    value: lpv_1bw_half_width(past_1a, start_width)
    examples: [{given: {past_1a: 4200.5 ft, start_width: 838 ft}, expect: 1938.0 ft}]

  lpv_1bx_elevation(off_course, w_edge, w_elevation):
    cite: Vol 2 7.4.23e
    says: 1bX rises one foot in four from the edge of 1bW.
    calculator: 7.4-20
    takes: {off_course: ft, w_edge: ft, w_elevation: ft}
    gives: ft
    value: w_elevation + (off_course - w_edge) / 4
    examples: [{given: {off_course: 1938 ft, w_edge: 1738 ft, w_elevation: 280 ft}, expect: 330.0 ft}]

  lpv_1by_half_width(past_1a, start_width):
    cite: Vol 2 7.4.23f
    says: The distance to the outer edge of 1bY, which splays in the same way from the edge of Y.
    calculator: 7.4-21
    takes: {past_1a: ft, start_width: ft}
    gives: ft
    value: lpv_1bw_half_width(past_1a, start_width)
    examples: [{given: {past_1a: 8401 ft, start_width: 1180 ft}, expect: 3038.0 ft, printed: true}]

  lpv_1by_elevation(off_course, x_edge, x_elevation):
    cite: Vol 2 7.4.23g
    says: 1bY rises one foot in seven from the elevation at the outer edge of 1bX.
    calculator: 7.4-22
    takes: {off_course: ft, x_edge: ft, x_elevation: ft}
    gives: ft
    value: x_elevation + (off_course - x_edge) / 7
    examples: [{given: {off_course: 2078 ft, x_edge: 1938 ft, x_elevation: 330 ft}, expect: 350.0 ft}]

  lpv_decision_point_shift(penetration, angle):
    cite: Vol 2 7.4.26a
    says: How much farther out the decision point must be for a penetration of section 1b.
    calculator: 7.4-23
    takes: {penetration: ft, angle: deg}
    gives: ft
    value: 2907 * penetration / (28.5 * number(angle, deg) + 102)
    examples: [{given: {penetration: 10 ft, angle: 3 deg}, expect: 155.04 ft}]

  lpv_da_after_shift(da_range, shift, angle, crossing_height, threshold_elevation):
    cite: Vol 2 7.4.26b
    says: The DA at that point, over a flat earth.
    calculator: 7.4-24
    takes: {da_range: ft, shift: ft, angle: deg, crossing_height: ft, threshold_elevation: ft}
    gives: ft
    value: round_up(tan(angle) * (da_range + shift) + threshold_elevation + crossing_height, 1 ft)
    examples:
      - says: 3,013 ft at 3 degrees gains 157.9 ft.
        given: {da_range: 2858 ft, shift: 155 ft, angle: 3 deg, crossing_height: 50 ft, threshold_elevation: 100 ft}
        expect: 308.0 ft

  lpv_aircraft_at_soc(da, angle):
    cite: Vol 2 7.4.27
    says: The altitude of the aircraft at the end of section 1, which is the start of climb (SOC).
    calculator: 7.4-25
    takes: {da: ft, angle: deg}
    gives: ft
    value: da - tan(angle) * lpv_1a_length + 276.525 ft
    examples:
      - {given: {da: 300 ft, angle: 3 deg}, expect: 500.01 ft}
      - {says: The climb over section 1b., given: {da: 0 ft, angle: 0 deg}, expect: 276.525 ft, printed: true}

  lpv_surface_at_soc(start_elevation):
    cite: Vol 2 7.4.27
    says: The elevation of the surface there, from that at the end of section 1a.
    calculator: 7.4-25 surface
    reading: The minus sign before the last r is lost. Calculator 4-18 has it.
    takes: {start_elevation: ft}
    gives: ft
    value: lpv_1bw_elevation(lpv_1b_length, start_elevation)
    examples: [{given: {start_elevation: 135 ft}, expect: 429.78 ft}]

  lpv_clearance_at_soc(da, angle, start_elevation):
    cite: Vol 2 7.4.27
    says: The clearance there.
    calculator: 7.4-25 clearance
    takes: {da: ft, angle: deg, start_elevation: ft}
    gives: ft
    value: lpv_aircraft_at_soc(da, angle) - lpv_surface_at_soc(start_elevation)
    examples: [{given: {da: 300 ft, angle: 3 deg, start_elevation: 135 ft}, expect: 70.23 ft}]

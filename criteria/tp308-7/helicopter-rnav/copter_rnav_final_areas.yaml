# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.17c, 8.4.9d and 8.7.2: the edges of a helicopter's finals, and their join with the intermediate.
study: approach
for: procedure
when: is_copter_rnav and final_kind == "RNAV"
cite: Vol 2 8.2.17c
extends: [rnav_final_areas, rnav_pfaf_join]
instead: true

rules:
  rnav_taper_past_pfaf:
    replaces: true
    cite: Vol 2 8.2.17c
    says: The intermediate area has the final's width this far past the PFAF.
    reading: 8.3.1b ends the taper at the PFAF, and 8.2.17c a mile past it for LNAV. The longer taper is wider.
    value: 1 NM

  rnav_width_at_line_a(outer):
    replaces: true
    cite: Vol 2 8.2.17c
    says: The distance to a boundary where the taper starts.
    reading: >-
      This paragraph tapers the secondary area from 1 NM, where Table 8-2-2 and 8.3.1b give 0.5 NM. It is widened to
      1 NM at line A.
    takes: {outer: boolean}
    value: copter_half_width(false) + (1 NM if outer else 0 NM)

  rnav_radius_round_pfaf(outer):
    replaces: true
    cite: Vol 2 8.2.17c
    says: Step 4. The radius of the LNAV arc round the PFAF, outside the turn.
    takes: {outer: boolean}
    value: 1.5 NM if outer else 1 NM

  rnav_width_on_final(outer):
    replaces: true
    cite: Vol 2 8.2.17c
    says: Where the taper ends. One area serves every line, and at the PFAF of a long final LNAV is not the widest.
    takes: {outer: boolean}
    gives: NM
    let:
      boundary: '"outer" if outer else "primary"'
    value: >-
      max(aligned_final_width(copter_shape(l), boundary, rnav_taper_past_pfaf if l == "LNAV" else 0 NM)
      for l in evaluated_rnav_lines)

  copter_shape(minima_line):
    cite: Vol 2 8.4.1
    says: The edges that a line of minima has.
    gives: final_shape
    value: '"LNAV" if minima_line == "LNAV" else "LP" if minima_line == "LP" else "HLPV"'

  aligned_final_width(final_shape, final_boundary, station):
    replaces: true
    cite: Vol 2 8.4.3a(2)(b)
    says: The distance from the course to one edge, without a turn at the PFAF.
    takes: {station: NM}
    gives: NM
    let:
      is_primary: final_boundary == "primary"
      from_fhp: fictitious_helipoint_station - station
      from_rdp: landing_point_station - station
    cases:
      - when: final_shape == "LP"
        cite: Vol 2 8.4.9d
        value: copter_lp_half_width(from_fhp) if is_primary else copter_lp_outer_half_width(from_fhp)
      - when: final_shape == "HLPV"
        cite: Vol 2 8.7.2
        value: hlpv_x_half_width(from_rdp) if is_primary else hlpv_y_half_width(from_rdp)
      - value: chapter_half_width(station) + (0 NM if is_primary else chapter_secondary_width(station))

  aligned_final_bends(final_shape):
    replaces: true
    cite: Vol 2 8.4.3a(2)(b)
    says: The stations at which those edges bend.
    gives: list of NM
    cases:
      - when: final_shape == "LP"
        value: '[fictitious_helipoint_station - 50200 ft, map_station]'
      - when: final_shape == "HLPV"
        value: '[landing_point_station - 51154 ft, landing_point_station - hlpv_origin]'
      - value: final_width_changes

  width_outside_turn(final_shape, final_boundary, station):
    replaces: true
    cite: Vol 2 8.2.17c
    says: Outside a turn, the edge runs from line A to the LNAV arc and leaves it at 30 degrees, or to abeam the PFAF.
    reading: The tangent and the arc are drawn as one line outside both.
    takes: {station: NM}
    gives: NM
    let:
      full: intermediate_edge_width(final_boundary)
      radius: outside_arc_radius(final_boundary)
      corner: radius * tan(15 deg)
    cases:
      - when: final_shape == "LNAV"
        value: interpolate(station, [-2 NM, corner, corner + radius / tan(30 deg)], [full, radius, 0 NM])
      - when: station < 0 NM
        value: interpolate(station, [-2 NM, 0 NM], [full, aligned_final_width(final_shape, final_boundary, 0 NM)])
      - value: 0 NM

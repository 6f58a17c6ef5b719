# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.13 to 7.2.16 and 7.3.16 to 7.3.20: section 1 of LNAV, LP and LNAV/VNAV, which is flat and then rises.
# A module that extends this gives `shape` and, for the altitude from which the missed approach starts, `cd_station`,
# `flat_length` and `flat_elevation`.
study: approach
module: rnav_splayed_section_1
template: true
extends: rnav_line

rules:
  section_1_usual_climb:
    cite: Vol 2 7.1.45b
    says: The climb where the study states none.
    value: rnav_standard_climb

  section_1_end_altitude:
    cite: Vol 2 7.2.14b
    says: Section 1 lasts until the aircraft is this high.
    gives: ft
    value: airport.elevation + 400 ft

  section_1_full_width:
    cite: Vol 2 7.2.15
    says: The outer edge splays until it is this far from the course.
    value: 3 NM

  section_1_slope:
    cite: Vol 2 7.2.16
    says: The run of the surface for each foot of rise, after the flat part.
    value: rnav_missed_slope(section_1_climb)

  section_1_climb:
    cite: Vol 2 7.2.14b(ii)
    says: The climb after the flat surface.
    reading: >-
      A steeper climb that the study states counts only if it lasts to the end of section 1, and a gentler one never.
    gives: ft/NM
    cases:
      - when: given(missed_approach_climb) and missed_approach_climb.up_to >= section_1_end_altitude
        value: max(missed_approach_climb.gradient, section_1_usual_climb)
      - value: section_1_usual_climb

  final_speed:
    cite: Vol 2 7.2.14a(iii)
    says: The category's airspeed on final.
    value: rnav_indicated_airspeed("final", category, airport.elevation)

  jk_station(start):
    cite: Vol 2 7.2.14a
    says: The flat surface ends at the start of climb (line JK).
    takes: {start: ft}
    gives: NM
    value: cd_station(start) + flat_length(start)

  ab_station(start):
    cite: Vol 2 7.2.14b
    says: Section 1 ends there or, if that is later, where the climb reaches 400 ft above the airport (line AB).
    takes: {start: ft}
    gives: NM
    value: jk_station(start) + section_1_extension(section_1_end_altitude - start, section_1_climb)

  width_at_cd(start, final_boundary):
    cite: Vol 2 7.2.15
    says: The distance to one edge of the final at line CD, on its wider side.
    takes: {start: ft}
    gives: NM
    let:
      edge: rnav_final_edge(shape, final_boundary)
    value: >-
      max(interpolate(cd_station(start), edge.stations, edge.left),
      interpolate(cd_station(start), edge.stations, edge.right))

  splayed_width(start, final_boundary, past_cd):
    cite: Vol 2 7.2.15
    says: The distance to one edge of section 1, which splays from the edge of the final.
    takes: {start: ft, past_cd: ft}
    gives: NM
    let:
      inner: width_at_cd(start, "primary")
      outer: width_at_cd(start, "outer")
    cases:
      - when: shape == "LNAV" and outer < 0.9 NM + 1 ft and inner < 0.6 NM + 1 ft
        cite: Vol 2 7.2.15a
        value: lnav_missed_half_width(past_cd) if final_boundary == "primary" else lnav_missed_outer_half_width(past_cd)
      - when: outer < 3 NM and inner < 2 NM
        cite: Vol 2 7.2.15b
        says: This serves also for a line CD that lies in the taper after the PFAF.
        value: >-
          lp_missed_half_width(past_cd, inner, outer) if final_boundary == "primary"
          else lp_missed_outer_half_width(past_cd, outer)
      - says: Inside a turn at the PFAF, the final may have the full width already.
        value: max(inner, 2 NM) if final_boundary == "primary" else max(outer, 3 NM)

  section_1_inside(start, final_boundary):
    cite: Vol 2 7.2.13
    says: The ground inside one edge, from line CD to line AB.
    takes: {start: ft}
    gives: area
    let:
      length: ab_station(start) - cd_station(start)
      to_full_width: (section_1_full_width - width_at_cd(start, "outer")) / tan(15 deg)
      bends: '[0 NM] + ([to_full_width] if 0 NM < to_full_width < length else []) + [length]'
    value: >-
      corridor(stretch(final_course_line, cd_station(start), ab_station(start)), bends,
      [splayed_width(start, final_boundary, d) for d in bends])

  section_1_surface(start, position):
    cite: Vol 2 7.2.16
    says: The surface is flat up to line JK, and then rises with the climb.
    reading: >-
      The text gives the secondary areas of section 1 no slope of their own, and the figures are lost. The surface is
      taken as level across them.
    takes: {start: ft}
    gives: ft
    value: >-
      flat_elevation(start) + max(along_final(position) - jk_station(start), 0 ft) / section_1_slope

  section_1_at(start):
    cite: Vol 2 7.2.14b
    says: Where section 1 starts and ends, and its width and heights at the end.
    takes: {start: ft}
    gives: missed_section_1
    let:
      length: ab_station(start) - cd_station(start)
      climbed: ab_station(start) - jk_station(start)
    value: >-
      missed_section_1(start_station = cd_station(start), climb_station = jk_station(start),
      end_station = ab_station(start), half_width = splayed_width(start, "primary", length),
      outer_half_width = splayed_width(start, "outer", length),
      surface = flat_elevation(start) + climbed / section_1_slope,
      aircraft_altitude = start + climbed * section_1_climb)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.1b and 6.4.2b: an RNP line whose missed approach is that of LNAV/VNAV (7.3.16 and 7.5).
study: approach
module: rnp_rnav_missed_line
for: line_of_minima
when: line == "RNP" and type == "RNP" and has_rnav_missed_approach
cite: Vol 2 6.4.2b
extends: [vnav_section_1, rnp_line_limits]

rules:
  decision_range(da):
    replaces: true
    cite: Vol 2 6.3.12b
    says: How far before the threshold the decision point is.
    takes: {da: ft}
    value: rnp_glidepath_range(da, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)

  cd_station(start):
    replaces: true
    cite: Vol 2 7.3.17
    says: Section 1 starts there.
    takes: {start: ft}
    gives: NM
    value: final_end_station - decision_range(start)

  width_at_cd(start, final_boundary):
    replaces: true
    cite: Vol 2 7.3.19
    says: It has the widths of an LNAV final.
    reading: They hold at any RNP, unless the area of the final's legs is wider.
    takes: {start: ft}
    gives: NM
    value: >-
      max(lnav_half_width(0 NM) + (0 NM if final_boundary == "primary" else lnav_secondary_width(0 NM)),
      rnp_half_width(final_rnp))

  altitude_for_missed_section_2:
    cite: Vol 2 6.4.1b
    says: The lowest DA from which section 2 is clear. Section 1 is straight, so that DA must follow the last turn.
    gives: ft
    let:
      needed: max(altitude_for_section_1, altitude_clearing_section_2(line))
    cases:
      - when: not any(l.category == category for l in lines_sharing_section_2(line))
        value: not_assessed("section 2 is not drawn for a line that cannot be published")
      - when: if_applicable(decision_range(so_far(needed)) > rollout_range, false)
        value: not_assessed("7.3.16 has no section 1 from a decision point before the end of a turn")
      - value: needed

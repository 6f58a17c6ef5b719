# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.1b: one section 2 serves the RNP lines, since its width does not depend on the RNP of the final.
study: approach
module: rnp_rnav_missed_lines
for: procedure
when: type == "RNP"
cite: Vol 2 6.4.1b
extends: rnav_missed_lines

rules:
  lines_sharing_section_2(minima_line):
    replaces: true
    cite: Vol 2 7.5.1c
    says: The lines of every RNP, from the slowest category to the fastest.
    gives: list of line_of_minima
    value: >-
      [l for c in ["A", "B", "C", "D", "E"] for l in rnp_lines
      where l.category == c and l.line_is_aligned and authorized(l.altitude_for_section_1)]

  rnav_missed_approaches:
    replaces: true
    cite: Vol 2 7.5.1c
    says: Their section 2.
    subjects: true
    gives: list of missed_approach_segment
    let:
      starts: assessed_starts("RNP")
    value: '[rnav_section_2("RNP", min(starts), max(starts))] if has_rnav_missed_approach and count(starts) > 0 else []'

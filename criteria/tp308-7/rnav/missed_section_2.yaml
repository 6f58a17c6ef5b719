# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: line_of_minima
module: rnav_missed_section_2
when: type == "RNAV" and line != "circling"

rules:
  altitude_for_missed_section_2:
    cite: Vol 2 7.5.1c
    says: The lowest MDA or DA, not below `altitude_for_section_1`, from which section 2 is clear.
    gives: ft
    cases:
      - when: not given(missed_approach)
        value: missing("the study has no missed approach")
      - when: applies(missed_layout_fault)
        value: not_assessed("Vol 2 7.5 draws no area for this missed approach, because {missed_layout_fault}")
      - when: not any(l.category == category for l in lines_sharing_section_2(line))
        value: not_assessed("section 2 is not drawn for a line that cannot be published")
      - value: max(altitude_for_section_1, altitude_clearing_section_2(line))

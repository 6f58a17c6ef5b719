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
    value: not_assessed("Vol 2 7.5 is not encoded")

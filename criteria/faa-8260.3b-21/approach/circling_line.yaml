# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 260c: the circling minimum descent altitude (CMDA).
study: approach
for: line_of_minima
when: line == "circling"
counterparts: [mda_lines.minimum_altitude]

rules:
  minimum_altitude:
    cite: 260c
    says: The lowest CMDA that may be published.
    report: true
    minimum: true
    gives: ft
    value: required_circling_mda(category)

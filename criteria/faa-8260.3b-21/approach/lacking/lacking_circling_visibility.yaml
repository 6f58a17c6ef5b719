# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# The changed pages end inside the first step of 3.3.3.
study: approach
for: line_of_minima
when: line == "circling"
lacking: true
counterparts: [visibility]

rules:
  visibility:
    cite: 3.3.3
    says: The least visibility for circling.
    report: true
    minimum: true
    gives: SM
    value: not_assessed("the ruleset lacks most of paragraph 3.3.3")

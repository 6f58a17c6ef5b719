# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a ruleset that lacks these formulas. Its `lacking` module extends this, and a fallback answers for each.
study: approach
template: true

rules:
  vertical_standard(row):
    cite: obstacles
    says: The vertical accuracy that needs no adjustment.
    takes: {row: "one of precision, non-precision, intermediate, initial"}
    gives: ft
    value: not_assessed("the ruleset lacks the accuracy standards")

  vertical_adjustment(accuracy, row):
    cite: obstacles
    says: How much an obstacle is raised for its accuracy.
    takes: {accuracy: ft, row: "one of precision, non-precision, intermediate, initial"}
    gives: ft
    value: partly_assessed(0 ft, "the ruleset lacks the accuracy standards")

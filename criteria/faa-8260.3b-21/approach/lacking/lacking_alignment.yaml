# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# The alignment of a final is in the chapter of its navaid.
study: approach
for: procedure
lacking: true

rules:
  is_lined_up(category):
    cite: 250
    says: Whether the final is aligned for straight-in minima.
    gives: boolean
    value: not_assessed("the ruleset lacks the alignment of a {type} final")

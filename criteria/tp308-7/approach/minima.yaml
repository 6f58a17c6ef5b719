# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  straight_in_mda(category):
    cite: Vol 1 321
    says: The stated MDA or, without one, the lowest that the criteria allow.
    gives: ft
    value: not_assessed("Vol 1 321 is not encoded")

  lowest_circling_mda:
    cite: Vol 1 322
    says: The same for circling, in the category with the lowest.
    gives: ft
    value: not_assessed("Vol 1 322 is not encoded")

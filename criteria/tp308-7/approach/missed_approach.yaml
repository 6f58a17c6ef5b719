# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  mda_for_missed_approach(category):
    cite: Vol 1 274
    says: The lowest MDA from which the missed approach surface is clear, before rounding.
    gives: ft
    value: not_assessed("Vol 1 274 is not encoded")

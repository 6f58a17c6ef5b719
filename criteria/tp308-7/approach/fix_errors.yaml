# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: leg

rules:
  early_fix_error:
    cite: Vol 1 285
    says: How far before its plotted position the leg's fix may be.
    gives: NM
    value: not_assessed("Vol 1 285 is not encoded")

  late_fix_error:
    cite: Vol 1 285
    says: How far after it.
    gives: NM
    value: not_assessed("Vol 1 285 is not encoded")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  final_altimeter_adjustment:
    cite: Vol 1 323c
    says: The clearance added on final for a remote altimeter setting.
    gives: ft
    value: not_assessed("Vol 1 323c is not encoded")

  intermediate_altimeter_adjustment:
    cite: Vol 1 323c
    says: The same for the intermediate segment.
    gives: ft
    value: not_assessed("Vol 1 323c is not encoded")

  long_final_adjustment:
    cite: Vol 1 323d
    says: The clearance added for a long final.
    gives: ft
    value: not_assessed("Vol 1 323d is not encoded")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the holds of an approach take from it. Volume 1, 1823 keeps them off the localizer's last miles.
study: approach
for: hold

rules:
  flown_by_gps:
    cite: Vol 1 1824
    says: The holds of an area navigation approach are GPS holds.
    value: procedure.type in ["RNAV", "RNP"]

  holds_are_en_route:
    cite: Vol 1 1820c
    says: The holds of an approach are terminal holds.
    value: "false"

  localizer_faf:
    cite: Vol 1 1823
    says: The final approach fix of the localizer.
    value: >-
      final_approach_fix.end_position if navaid == facility otherwise false
      else missing("the study does not give the final approach fix of {navaid}")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a hold is taken to be where no approach says.
study: [holding, airway]
for: hold

rules:
  flown_by_gps:
    cite: Vol 1 1824
    says: A hold is flown by GPS only where it says so.
    value: "false"

  holds_are_en_route:
    cite: Vol 1 1820c
    says: En route holds need the more clearance.
    assumes: A hold that does not say otherwise is an en route hold.
    value: "true"

  localizer_faf:
    cite: Vol 1 1823
    says: The final approach fix of the localizer.
    value: final_fix.position

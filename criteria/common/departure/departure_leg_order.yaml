# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: departure
for: leg

rules:
  previous_leg:
    cite: segments
    says: The leg before.
    value: before(legs, leg)

  next_leg:
    cite: segments
    says: The leg after.
    value: after(legs, leg)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: segment
when: phase == "final" and type in ["ILS", "PAR"] and leg != last(final_legs) and not given(protected_as)

rules:
  is_assessed:
    cite: Vol 3 3.0
    says: A stepdown fix has no part on a glidepath. The last leg's surfaces cover the whole final.
    value: "true"

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: leg

rules:
  navaid_of_last_resort:
    cite: Vol 1 220a
    says: The navaid of a feeder that passes over none and names none.
    assumes: A feeder that passes over no navaid and names none is as wide as the approach's own facility makes it.
    gives: fix
    value: facility

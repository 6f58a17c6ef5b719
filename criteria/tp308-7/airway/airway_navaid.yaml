# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: airway
for: leg

rules:
  navaid_of_last_resort:
    cite: Vol 1 1711a
    says: An airway that passes over no navaid must name the one that guides each leg.
    gives: fix
    value: navaid

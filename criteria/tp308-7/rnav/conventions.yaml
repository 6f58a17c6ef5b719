# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, chapters 2 and 3: the constants, tolerances and definitions that the other chapters use.
module: pbn_conventions

rules:
  pbn_earth_radius:
    cite: Vol 2 2.1.4b
    says: The radius of the sphere on which heights are worked out, called r in the formulas.
    value: 20890537 ft

  rnav_along_track_tolerance(receiver_mode):
    cite: Vol 2 2.1.8
    says: Table 2-2-1. The along-track tolerance (ATT) of a fix. En route means more than 30 NM from the airport.
    calculator: 2-2-1
    takes: {receiver_mode: "one of en-route, terminal, final, WAAS"}
    table:
      rows_by: receiver_mode
      rows: {en-route: 2 NM, terminal: 1 NM, final: 0.3 NM, WAAS: 40 m}
    examples:
      - {given: {receiver_mode: terminal}, expect: 1.0 NM}
      - {given: {receiver_mode: WAAS}, expect: 131.23 ft}

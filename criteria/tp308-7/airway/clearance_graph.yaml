# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1722: the graph of secondary clearance, as a calculator. A study measures D1 and D2 on its own areas.
study: airway

rules:
  graph_clearance(inside_edge, range):
    cite: Vol 1 1722a
    says: The clearance at a distance inside the outer edge, and at a distance from the facility.
    reading: Figure 17-19 is lost. The formula of 1721 gives both of its examples.
    calculator: Figure 17-19
    takes: {inside_edge: ft, range: NM}
    gives: ft
    value: 500 ft * inside_edge / (12152 ft + 236 ft/NM * max(range - 51 NM, 0 NM))
    examples:
      - {printed: true, given: {inside_edge: 6170 ft, range: 46 NM}, expect: 254 ft}
      - {printed: true, given: {inside_edge: 6170 ft, range: 68 NM}, expect: 191 ft}

  graph_moca(elevation, inside_edge, range):
    cite: Vol 1 1722b
    says: The MOCA for an obstacle there.
    calculator: 1722b
    takes: {elevation: ft, inside_edge: ft, range: NM}
    value: round_up(elevation + graph_clearance(inside_edge, range), 100 ft)
    examples:
      - {printed: true, given: {elevation: 1875 ft, inside_edge: 6170 ft, range: 46 NM}, expect: 2200 ft}
      - {printed: true, given: {elevation: 1875 ft, inside_edge: 6170 ft, range: 68 NM}, expect: 2100 ft}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, Table 2-4.
study: approach
for: circling_area

rules:
  radius:
    cite: Vol 1 260a
    says: The radius of the arcs about the runway ends (Table 2-4).
    report: true
    table:
      rows_by: category
      rows: {A: 1.3 NM, B: 1.5 NM, C: 1.7 NM, D: 2.3 NM, E: 4.5 NM}
    examples:
      - {given: {category: C}, expect: 1.7 NM}

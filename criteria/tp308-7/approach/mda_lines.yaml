# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 321 and 322: the straight-in line of a conventional approach, and the circling line of any approach.
study: approach
for: line_of_minima
when: line in ["straight-in", "circling"]

rules:
  minimum_altitude:
    cite: Vol 1 320
    says: The lowest MDA that may be published.
    report: true
    gives: ft
    cases:
      - when: line == "circling"
        cite: Vol 1 322
        value: required_circling_mda(category)
      - when: assessed(allows_straight_in) and not allows_straight_in
        cite: Vol 1 330a
        value: not_authorized("the alignment or the descent of the final allows only circling")
      - cite: Vol 1 321
        value: required_straight_in_mda(category)

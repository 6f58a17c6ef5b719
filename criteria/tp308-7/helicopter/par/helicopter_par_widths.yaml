# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 160b and 163: the widths of a PAR final, at a distance from the ground point of intercept (GPI).
study: approach

rules:
  par_half_width(distance):
    cite: Vol 5 160b
    says: Half the width of the final approach area.
    takes: {distance: ft}
    gives: ft
    value: 250 ft + 0.15 * distance
    examples:
      - {says: 500 ft in all., printed: true, given: {distance: 0 ft}, expect: 250 ft}
      - {says: "8,000 ft in all.", printed: true, given: {distance: 25000 ft}, expect: 4000 ft}

  par_outer_half_width(distance):
    cite: Vol 5 163
    says: The distance from the course to the outer edge of a transitional surface.
    takes: {distance: ft}
    gives: ft
    value: 0.186 * distance + 850 ft

  par_transitional_width(distance):
    cite: Vol 5 163
    says: The width of that surface.
    takes: {distance: ft}
    gives: ft
    value: par_outer_half_width(distance) - par_half_width(distance)
    examples:
      - {printed: true, given: {distance: 0 ft}, expect: 600 ft}
      - {printed: true, given: {distance: 25000 ft}, expect: 1500 ft}

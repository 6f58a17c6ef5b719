# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.4 to 3.6: the widths of the W, X and Y surfaces, which the localizer final also uses.
study: [approach, departure]

rules:
  w_half_width(distance):
    cite: Vol 3 3.4.1
    says: The half-width of the W surface at a distance from the threshold.
    takes: {distance: ft}
    gives: ft
    value: 0.036 * (distance - 200 ft) + 400 ft
    examples:
      - {given: {distance: 50200 ft}, expect: 2200 ft, printed: true}

  x_half_width(distance):
    cite: Vol 3 3.5.1
    says: The distance from the course to the outer edge of the X surface.
    takes: {distance: ft}
    gives: ft
    value: 0.10752 * (distance - 200 ft) + 700 ft
    examples:
      - {given: {distance: 50200 ft}, expect: 6076 ft}

  y_half_width(distance):
    cite: Vol 3 3.6.1
    says: The distance from the course to the outer edge of the Y surface.
    takes: {distance: ft}
    gives: ft
    value: 0.15152 * (distance - 200 ft) + 1000 ft
    examples:
      - {given: {distance: 50200 ft}, expect: 8576 ft}

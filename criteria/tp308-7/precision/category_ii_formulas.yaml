# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1: its formulas and tables. Heights are above the runway centreline.
study: approach

rules:
  least_equipment_offset(height):
    cite: Vol 3 App 1 2.2
    calculator: Vol 3 App 1 2.2
    says: How far from the centreline a piece of navaid or weather equipment must stand.
    takes: {height: ft}
    gives: ft
    value: 400 ft + 10 * max(height - 15 ft, 0 ft)
    examples:
      - {given: {height: 10 ft}, expect: 400 ft}
      - {given: {height: 20 ft}, expect: 450 ft}

  least_antenna_offset(height):
    cite: Vol 3 App 1 2.2.1
    calculator: Vol 3 App 1 2.2.1
    says: Likewise a glide slope antenna.
    takes: {height: ft}
    gives: ft
    value: max(10 * height - 200 ft, 250 ft)
    examples:
      - {printed: true, given: {height: 45 ft}, expect: 250 ft}
      - {given: {height: 30 ft}, expect: 250 ft}
      - {given: {height: 60 ft}, expect: 400 ft}

  design_group_tail_height(group):
    cite: Vol 3 App 1 2.3
    says: The tail height that no aircraft of a design group reaches (Table 2).
    takes: {group: number}
    table:
      rows_by: group
      between: next higher
      rows: {1: 20 ft, 2: 30 ft, 3: 45 ft, 4: 57 ft, 5: 66 ft, 6: 80 ft}
    examples:
      - {given: {group: 4}, expect: 57 ft}

  category_ii_range(height):
    cite: Vol 3 App 1 6.7
    says: The least runway visual range for a decision height (Table 3). From 200 ft the approach is of category I.
    takes: {height: ft}
    table:
      rows_by: height
      rows:
        up to 140 ft: 1200 ft
        above 140 ft to 180 ft: 1600 ft
        above 180 ft to 199 ft: 1800 ft
        above 199 ft: not authorized
    examples:
      - {given: {height: 140 ft}, expect: 1200 ft}
      - {given: {height: 141 ft}, expect: 1600 ft}
      - {given: {height: 181 ft}, expect: 1800 ft}
      - {given: {height: 200 ft}, expect: not authorized}

  widening_for_elevation(elevation):
    cite: Vol 3 App 1 6.9.1
    says: The widening k of the surfaces at a high airport.
    reading: The text prints the product as a power, which would shrink k as the airport rises.
    takes: {elevation: ft}
    gives: ft
    value: 0.01 * max(elevation - 1000 ft, 0 ft)
    examples:
      - {given: {elevation: 900 ft}, expect: 0 ft}
      - {given: {elevation: 5000 ft}, expect: 40 ft}

  side_surface_height(offset):
    cite: Vol 3 App 1 6.9.1
    says: The height of surface A, B, C or D, at a distance from the centreline from which k has been taken.
    takes: {offset: ft}
    gives: ft
    let:
      b: 11 * (offset - 200 ft) / 40
      c: 7 * (offset - 400 ft) / 40 + 55 ft
      d: (offset - 600 ft) / 10 + 90 ft
    # Each is flatter than the one inside it, so the lowest is the one that lies there.
    value: max(min(b, c, d), 0 ft)
    examples:
      - {given: {offset: 199 ft}, expect: 0.0 ft}
      - {given: {offset: 300 ft}, expect: 27.5 ft}
      - {given: {offset: 500 ft}, expect: 72.5 ft}
      - {given: {offset: 1200 ft}, expect: 150.0 ft}

  category_ii_gradient(height, surface_height, run):
    cite: Vol 3 App 1 6.9.2c
    calculator: Vol 3 App 1 6.9.2c
    says: The climb that lifts the surface from its height to an obstacle's, in a distance.
    takes: {height: ft, surface_height: ft, run: NM}
    gives: ft/NM
    value: round_up(max((height - surface_height) / (0.76 * run), 200 ft/NM), 1 ft/NM)
    examples:
      - {printed: true, given: {height: 619 ft, surface_height: 162 ft, run: 2 NM}, expect: 301 ft/NM}
      - {given: {height: 200 ft, surface_height: 162 ft, run: 2 NM}, expect: 200 ft/NM}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203a(1)(b) and Table 12-1: the width of a guided departure, and the radii of its turns.
study: departure
for: procedure

rules:
  en_route_half_width(fix_type):
    cite: Vol 1 1203a(1)(b)
    says: Half the width of the primary en route area, from 1711 and 1750.
    cases:
      - when: fix_type == "radar"
        cite: Vol 1 1203
        reading: Chapter 12 gives radar guidance no area. It has the wider buffer of 10.2.4a at every range.
        assumes: The radar sees the aircraft wherever it gives the course.
        value: 5 NM
      - value: 4.34 NM if fix_type in ["NDB", "NDB/DME"] else 4 NM

  navaid_splay(fix_type):
    cite: Vol 1 1203a(1)(b)
    says: The angle at which the area widens beyond 10 NM.
    value: 5 deg if fix_type in ["NDB", "NDB/DME"] else 4.5 deg

  navaid_half_widths(fix_type):
    cite: Vol 1 1203a(1)(b)
    says: Half the width at the facility, at 10 NM, and where the en route width is reached and begins to flare.
    let:
      full: en_route_half_width(fix_type)
    value: '[1.5 NM, 3 NM if fix_type in ["NDB", "NDB/DME"] else 2.5 NM, full, full, 500 NM * tan(navaid_splay(fix_type))]'

  navaid_ranges(fix_type):
    cite: Vol 1 1203a(1)(b)
    says: The distances from the facility at which those widths hold.
    let:
      full: en_route_half_width(fix_type)
      spread: tan(navaid_splay(fix_type))
    value: '[0 NM, 10 NM, 10 NM + (full - item(navaid_half_widths(fix_type), 2)) / spread, full / spread, 500 NM]'

  navaid_half_width(fix_type, range):
    cite: Vol 1 1203a(1)(b)
    says: Half the width of the area at a distance from the facility.
    takes: {range: NM}
    gives: NM
    value: interpolate(abs(range), navaid_ranges(fix_type), navaid_half_widths(fix_type))
    examples:
      - {given: {fix_type: VOR, range: 5 NM}, expect: 2.00 NM}
      - {given: {fix_type: NDB, range: 10 NM}, expect: 3.00 NM}
      - {says: 2.5 + 10 tan 4.5., given: {fix_type: VOR, range: 20 NM}, expect: 3.287 NM}
      - {given: {fix_type: VOR, range: 40 NM}, expect: 4.00 NM}

  navaid_area(track, fix):
    cite: Vol 1 1203a(1)(b)
    says: The area along a track that a navaid guides.
    let:
      facility: along(fix.position, track)
      bends: '[facility + sign * range for range in navaid_ranges(fix.type) for sign in [-1, 1]]'
      within: '[s for s in bends where 1 ft < s < track.length - 1 ft]'
      stations: sorted(s in distinct([0 NM, track.length] + within) by s)
    value: corridor(track, stations, [navaid_half_width(fix.type, s - facility) for s in stations])

  has_even_width(leg):
    cite: Vol 1 1203
    says: Whether a leg has the en route width throughout, because it runs neither to nor from its navaid.
    cases:
      - when: leg.path == "AF"
        reading: Chapter 12 gives a DME arc no area. It has the en route widths, which 232b also gives an arc.
        value: "true"
      - value: leg.is_under_radar

  guided_area(track, leg):
    cite: Vol 1 1203a(1)(b)
    says: The area along a part of a guided leg.
    let:
      width: en_route_half_width(leg.guiding_navaid.type)
    cases:
      - when: has_even_width(leg)
        value: corridor(track, [0 NM, track.length], [width, width])
      - value: navaid_area(track, leg.guiding_navaid)

  has_only_slow_aircraft:
    cite: Vol 1 1207d
    says: Whether the departure is limited to categories A and B.
    value: all(c in ["A", "B"] for c in categories)

  category_note:
    cite: Vol 1 1207d
    says: The note on a departure that some categories may not fly.
    when: not all(c in categories for c in ["A", "B", "C", "D"])
    report: true
    let:
      names: join(["{c}" for c in categories], ", ")
    value: '"Categories {names} only"'
    examples: [{given: {categories: [A, B]}, expect: "Categories A, B only"}]

  flight_track_radius(altitude, slow):
    cite: Vol 1 1203b(1)(b)
    says: The radius of the flight track, from Table 12-1.
    reading: The text cites Table 12-31, which is printed as 12-1. Its last row is taken to start above 8,500 ft.
    takes: {altitude: ft, slow: boolean}
    table:
      rows_by: altitude
      columns_by: slow
      columns: [true, false]
      rows:
        up to 1000 ft:            [1.0 NM, 2.5 NM]
        above 1000 ft to 3500 ft: [1.2 NM, 2.7 NM]
        above 3500 ft to 6000 ft: [1.3 NM, 2.9 NM]
        above 6000 ft to 8500 ft: [1.4 NM, 3.1 NM]
        above 8500 ft:            [1.6 NM, 3.4 NM]
    examples: [{given: {altitude: 8501 ft, slow: false}, expect: 3.4 NM}]

  outer_boundary_radius(altitude, slow):
    cite: Vol 1 1203b(1)(b)
    says: The radius of the outer boundary, from Table 12-1.
    takes: {altitude: ft, slow: boolean}
    table:
      rows_by: altitude
      columns_by: slow
      columns: [true, false]
      rows:
        up to 1000 ft:            [2.0 NM, 5.5 NM]
        above 1000 ft to 3500 ft: [2.4 NM, 5.9 NM]
        above 3500 ft to 6000 ft: [2.6 NM, 6.3 NM]
        above 6000 ft to 8500 ft: [2.8 NM, 6.7 NM]
        above 8500 ft:            [3.2 NM, 7.3 NM]
    examples: [{given: {altitude: 1001 ft, slow: true}, expect: 2.4 NM}]

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203b(1)(b) and c(1)(c): once a route has the en route width, en route criteria apply. It keeps that
# width, and has the secondary area of 1712 or 1750.
study: departure
for: route
module: departure_en_route_width
template: true

rules:
  full_width_station(track, leg, earliest):
    cite: Vol 1 1203a(1)(b)
    says: The first station, from the earliest, at which a navaid's area has the en route width.
    takes: {earliest: NM}
    gives: NM
    let:
      facility: along(leg.guiding_navaid.position, track)
      range: item(navaid_ranges(leg.guiding_navaid.type), 3)
    value: earliest if has_even_width(leg) or abs(earliest - facility) >= range else facility + range

  first_guided_track:
    cite: Vol 1 1203
    says: The assessed part of the first guided leg.
    gives: track
    value: stretch(initial_track, 0 NM, section_1_length) if construction == "straight" else departure_course

  first_full_width_station:
    cite: Vol 1 1203b(1)(b)
    says: Where that leg reaches the en route width, which may be beyond its end.
    gives: NM
    let:
      full: en_route_half_width(first_guided_leg.guiding_navaid.type)
      by_navaid: full_width_station(first_guided_track, first_guided_leg, 0 NM)
    cases:
      - when: construction == "straight"
        reading: A straight departure joins the en route area too, so it is treated alike.
        value: full_width_station(first_guided_track, first_guided_leg, (full - der_half_width) / tan(departure_splay))
      - when: final_half_width >= full
        value: clamp(along(outer_splay, first_guided_track), 0 NM, by_navaid)
      - value: by_navaid

  later_full_width_station(leg):
    cite: Vol 1 1203b(1)(b)
    says: The same for a later leg. It is zero once any earlier leg has reached that width, and after a hold.
    gives: NM
    let:
      earlier: '[l for l in legs_under_the_surface where place_of(legs, l) < place_of(legs, leg)]'
      is_reached: >-
        leg in legs_after_hold or first_full_width_station < first_guided_track.length
        or any(full_width_station(later_track(l), l, 0 NM) < later_track(l).length for l in earlier)
    value: 0 NM if is_reached else full_width_station(later_track(leg), leg, 0 NM)

  en_route_area(track, leg, start, with_secondary):
    cite: Vol 1 1203b(1)(b)
    says: The en route area along a track from a station, with the widths of 1711, 1712 and 1750.
    takes: {start: NM, with_secondary: boolean}
    gives: area
    let:
      fix: leg.guiding_navaid
      even: en_route_half_width(fix.type) + (secondary_width(fix.type) if with_secondary else 0 NM)
      is_beacon: fix.type in ["NDB", "NDB/DME"]
      least: (10 SM if is_beacon else 6 NM) if with_secondary else en_route_half_width(fix.type)
      spread: tan((7.5 deg if is_beacon else 6.7 deg) if with_secondary else navaid_splay(fix.type))
      facility: along(fix.position, track)
      bends: '[s for s in [facility - least / spread, facility + least / spread] where start < s < track.length]'
      stations: '[start] + bends + [track.length]'
    cases:
      - when: start >= track.length - 1 ft
        value: nowhere()
      - when: has_even_width(leg)
        value: corridor(track, [start, track.length], [even, even])
      - value: corridor(track, stations, [max(least, abs(s - facility) * spread) for s in stations])

  first_en_route_area(with_secondary):
    cite: Vol 1 1203b(1)(b)
    says: That area on the first guided leg.
    takes: {with_secondary: boolean}
    gives: area
    value: en_route_area(first_guided_track, first_guided_leg, first_full_width_station, with_secondary)

  later_en_route_area(leg, with_secondary):
    cite: Vol 1 1203b(1)(b)
    says: That area on a later leg, and round the turn on to it.
    takes: {with_secondary: boolean}
    gives: area
    let:
      navaid: leg.guiding_navaid
      start: later_full_width_station(leg)
      turn: union(turn_area_before(leg), circle(later_track(leg).start, en_route_half_width(navaid.type)))
      round_turn: buffer(turn, secondary_width(navaid.type)) if with_secondary else turn
    value: >-
      union(en_route_area(later_track(leg), leg, start, with_secondary), round_turn if start == 0 NM else
      nowhere())

  secondary_width(fix_type):
    cite: Vol 1 1203b(1)(b)
    says: The width of the secondary area, from 1712 and 1750.
    value: 5 SM if fix_type in ["NDB", "NDB/DME"] else 2 NM

  first_secondary_ground:
    cite: Vol 1 1203b(1)(b)
    says: The secondary area of the first guided leg. Beside a turn that ends wider than an airway, it lies farther out.
    gives: area
    let:
      line: first_guided_track
      width: final_half_width + secondary_width(first_guided_leg.guiding_navaid.type)
      beside_turn: corridor(line, [first_full_width_station, line.length], [width, width])
      has_turn: construction != "straight" and first_full_width_station < line.length - 1 ft
    value: union(first_en_route_area(true), beside_turn if has_turn else nowhere())

  widest_vhf_secondary:
    cite: Vol 1 1203b(1)(b)
    says: The greatest width that 1712 gives the secondary area on any leg.
    gives: NM
    let:
      first_range: max(distance(p, first_guided_leg.guiding_navaid.position) for p in [runway.end, first_guided_track.end])
      later_ranges: >-
        [distance(p, l.guiding_navaid.position) for l in legs_under_the_surface
        for p in [later_track(l).start, later_track(l).end]]
    value: max(2 NM, max([first_range] + later_ranges) * (tan(6.7 deg) - tan(4.5 deg)))

  secondary_sections:
    cite: Vol 1 1203b(1)(b)
    says: The secondary areas, each under the surface of the section that it lies beside.
    reading: Chapter 12 gives them no surface. That of Volume 2, Appendix B 2b(2) is used, which rises at 12 to 1.
    let:
      is_straight: construction == "straight"
      has_beacon: any(l.guiding_navaid.type in ["NDB", "NDB/DME"] for l in [first_guided_leg] + legs_under_the_surface)
      taper: 0 NM if has_beacon else widest_vhf_secondary
      later: union([nowhere()] + [later_en_route_area(l, true) for l in legs_under_the_surface])
      beside_1: first_secondary_ground if is_straight else nowhere()
      beside_2: later if is_straight else union(later, first_secondary_ground)
      first_section: >-
        departure_section(name = "{name} section 1 secondary", ground = without(beside_1, section_1_area),
        primary = section_1_area, taper_width = taper, der_elevation = der_elevation, origins = section_1.origins,
        tracks = section_1.tracks)
      second_section: >-
        departure_section(name = "{name} section 2 secondary", ground = without(beside_2, route_area),
        primary = route_area, taper_width = taper, der_elevation = der_elevation, origins = dividing_lines,
        route_area = union(route_area, beside_2), der_line = der_line)
    value: ([] if is_empty(beside_1) else [first_section]) + ([] if is_empty(beside_2) else [second_section])

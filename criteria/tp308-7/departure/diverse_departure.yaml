# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1202: a departure in any direction.
study: departure
for: diverse_departure
module: diverse_zones
extends: departure_climb

rules:
  zone_1_area:
    cite: Vol 1 1202a(1)
    says: The splay from the DER, as far as zone 2 leaves it out.
    value: splay_along(extended_centreline, initial_climb_length)

  zone_2_elevation:
    cite: Vol 1 1202b(2)
    says: Zone 2's surface starts as high as zone 1's ends.
    value: der_elevation + initial_climb_length / departure_slope

  zone_3_elevation:
    cite: Vol 1 1202c(2)
    says: Zone 3's surface starts 400 ft above the airport.
    value: airport.elevation + earliest_turn_height

  zone_2_edge:
    cite: Vol 1 1202b(2)
    says: Zone 2 is measured from the runway or from zone 1, whichever is nearer.
    value: union(runway_from(0 ft), zone_1_area)

  part_of(area, side):
    cite: Vol 1 1202b(1)
    says: The ground ahead of (left) or behind (right) the line across the runway 2,000 ft from its start.
    takes: {side: left_or_right}
    let:
      across: bearing_on(take_off_run, earliest_turn_station) + 90 deg
    value: side_of(area, position_on(take_off_run, earliest_turn_station), across, side)

  sector_margin:
    cite: Vol 1 1202
    says: The least angle between an obstacle and each side of its sector.
    value: 15 deg

  sector_ground(avoided_sector, margin):
    cite: Vol 1 1207a
    says: A sector to be avoided, less a margin on each side.
    reading: The text gives no margin for a sector's near edge. It is given the same width as that at the sides.
    takes: {margin: deg}
    let:
      start: true_bearing(avoided_sector.first_bearing, airport.variation)
      end: true_bearing(avoided_sector.last_bearing, airport.variation)
      near: avoided_sector.beyond / (1 - sin(margin))
      far: near + run_to_en_route(der_elevation) + 10 NM
    cases:
      - when: mod(end - start, 360 deg) <= 2 * margin
        value: nowhere()
      - value: ring_sector(airport.position, start + margin, end - margin, near, far)

  avoided_ground:
    cite: Vol 1 1202
    says: The ground whose obstacles lie well inside a sector to be avoided.
    value: union([nowhere()] + [sector_ground(s, sector_margin) for s in avoid])

  zone_2_area:
    cite: Vol 1 1202b(1)
    says: The ground ahead, outside zone 1, until the surface reaches the en route altitude.
    let:
      reach: buffer(zone_2_edge, run_to_en_route(zone_2_elevation))
    value: without(part_of(reach, "left"), union(zone_1_area, avoided_ground))

  zone_3_area:
    cite: Vol 1 1202c(1)
    says: The ground behind, until the surface reaches the en route altitude.
    value: without(part_of(buffer(runway_from(0 ft), run_to_en_route(zone_3_elevation)), "right"), avoided_ground)

  straight_ahead:
    cite: Vol 1 1202
    says: The extended centreline, along which the report cuts its profile.
    draw: profile
    let:
      surface: track_between(runway.threshold, runway.end)
    value: stretch(surface, surface.length, surface.length + 25 NM)

  sections:
    cite: Vol 1 1202
    says: The three zones.
    subjects: true
    let:
      splay: splay_along(extended_centreline, first_splay_length)  # all of it, even where zone 2 starts sooner
      one: >-
        departure_section(name = "{name} zone 1", ground = splay, der_elevation = der_elevation,
        origins = [surface_origin(edge = runway.end, elevation = der_elevation)], tracks = [extended_centreline])
      two: >-
        departure_section(name = "{name} zone 2", ground = zone_2_area, der_elevation = der_elevation,
        origins = [surface_origin(edge = zone_2_edge, elevation = zone_2_elevation)])
      three: >-
        departure_section(name = "{name} zone 3", ground = zone_3_area, der_elevation = der_elevation,
        origins = [surface_origin(edge = runway_from(0 ft), elevation = zone_3_elevation)])
    value: '[one, two, three]'

  controlling_sector:
    cite: Vol 1 1202
    says: The narrowest sector that describes the controlling obstacle, from the airport reference point.
    when: needs_gradient and given(airport.variation)
    report: true
    let:
      place: controlling_obstacle.position
      middle: magnetic_bearing(bearing(airport.position, place), airport.variation) - 0 degM
      start: 0 degM + round_down(middle - sector_margin, 1 deg)
      end: 0 degM + round_up(middle + sector_margin, 1 deg)
    value: '"{start} clockwise to {end}, with the obstacle at {round_down(distance(airport.position, place), 0.1 NM)}"'

  highest_en_route_need:
    cite: Vol 1 203c
    says: The altitude that gives that clearance throughout zones 2 and 3.
    gives: ft
    value: >-
      max(en_route_need(highest(o in obstacles(zone) where counts(o) by en_route_need(o)))
      for zone in [zone_2_area, zone_3_area] where not is_empty(zone))

checks:
  avoided_sector_can_be_avoided:
    cite: Vol 1 1207a
    says: Every aircraft flies through zone 1.
    each: sector in avoid
    must: not meets(sector_ground(sector, 0 deg), zone_1_area)
    else: "The sector from {sector.first_bearing} to {sector.last_bearing} takes in part of zone 1."

  en_route_altitude_has_its_clearance:
    cite: Vol 1 203c
    says: The surface is applied until the en route clearance is reached.
    should: en_route_altitude >= highest_en_route_need
    else: "En route flight over all of the zones needs {highest_en_route_need}, and they end at {en_route_altitude}."

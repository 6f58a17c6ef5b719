# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1720, 1721 and 1750d: the clearance over a segment of a route, with its turns at one altitude.
study: [approach, airway]
for: route_airspace
cite: Vol 1 1720
extends: level_segment
drops: [altitude_is_high_enough, accuracy_is_known]

rules:
  centreline:
    cite: Vol 1 1711a
    says: The leg, from the earliest place of one fix to the latest of the other.
    value: stretch(leg.track, first(route_ends).outside, last(route_ends).outside)

  stations:
    cite: Vol 1 1716
    says: Where the width changes, measured along the leg.
    let:
      start: first(route_ends).outside
      end: last(route_ends).outside
      within: '[s for s in distinct(leg.width_changes) where start + 1 ft < s < end - 1 ft]'
    value: '[start] + sorted(s in within by s) + [end]'

  straight_area(widths):
    cite: Vol 1 1711a
    says: The ground abeam the centreline.
    takes: {widths: list of NM}
    value: corridor(centreline, [s - first(stations) for s in stations], widths)

  turn_radius:
    cite: Vol 1 1713d
    says: The radius of its turns.
    value: en_route_turn_radius(turning_altitude)

  primary_area:
    cite: Vol 1 1711
    says: The straight primary area, with its ends and turns.
    value: >-
      union([straight_area([leg.route_half_width(s) for s in stations])]
      + [e.end_area(leg.route_half_width(e.outside)) for e in route_ends]
      + [e.turning_area(turn_radius) for e in route_ends where e.is_turn]
      + ([joining_area(turn_radius)] if with_joining else []))

  evaluation_area:
    cite: Vol 1 1712
    says: The same out to the edge of the secondary areas.
    value: >-
      union([straight_area([leg.route_outer_width(s) for s in stations])]
      + [e.end_area(leg.route_outer_width(e.outside)) for e in route_ends]
      + [buffer(e.turning_area(turn_radius), e.turning_secondary) for e in route_ends where e.is_turn]
      + ([buffer(joining_area(turn_radius), joining_secondary)] if with_joining else []))

  secondary_widths:
    cite: Vol 1 1721
    says: The width of the secondary area at each station. With a turn it is nowhere less than round that turn.
    let:
      least: max([joining_secondary if with_joining else 0 NM] + [e.turning_secondary for e in route_ends where e.is_turn])
    value: '[max(leg.route_outer_width(s) - leg.route_half_width(s), least) for s in stations]'

  secondary_share(obstacle):
    cite: Vol 1 1721
    says: D2 over D1, the share of the secondary area that lies outside an obstacle.
    reading: Where the area splays, an obstacle is measured square to the primary edge, which adds a few feet at most.
    let:
      width: >-
        max(secondary_widths) if max(secondary_widths) == min(secondary_widths)
        else interpolate(along(obstacle, leg.track), stations, secondary_widths)
    value: clamp(1 - distance_to(obstacle, primary_area) / width, 0, 1)

  mountain_addition(obstacle):
    cite: Vol 1 1720b
    says: The addition for mountains, in the primary and the secondary area. A terminal area may do without it.
    value: 0 ft if leg.terminal_area else en_route_mountain_addition(obstacle)

  primary_clearance(obstacle):
    cite: Vol 1 1720a
    says: The clearance in the primary area.
    value: 1000 ft + mountain_addition(obstacle) + leg.precipitous_addition

  lf_step(outside):
    cite: Vol 1 1750d(2)(a)
    says: Table 17-1, by the distance from the primary area.
    takes: {outside: SM}
    table:
      rows_by: outside
      rows:
        up to 1 SM: 500 ft
        above 1 SM to 2 SM: 400 ft
        above 2 SM to 3 SM: 300 ft
        above 3 SM to 4 SM: 200 ft
        above 4 SM: 100 ft

  secondary_clearance(obstacle):
    cite: Vol 1 1721
    says: The clearance in the secondary area, before the additions.
    gives: ft
    let:
      from_beacon: min(distance(obstacle, station.position) for station in leg.route_beacons)
    cases:
      - when: leg.route_band == "VHF"
        value: 500 ft * secondary_share(obstacle)
      - when: from_beacon <= 25 NM
        cite: Vol 1 1750d(2)(a)
        reading: On a route between an LF and a VHF facility, the steps apply near the LF one only.
        value: lf_step(distance_to(obstacle, primary_area))
      - cite: Vol 1 1750d(2)(b)
        value: 500 ft

  clearance(obstacle):
    replaces: true
    cite: Vol 1 1721
    says: The clearance over an obstacle. The additions do not taper.
    cases:
      - when: inside(obstacle, primary_area)
        value: primary_clearance(obstacle)
      - value: secondary_clearance(obstacle) + mountain_addition(obstacle) + leg.precipitous_addition

  altitude_increment:
    cite: Vol 1 1732
    says: En route altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(5)
    says: The row of the accuracy standards, which is looser where the clearance is greater.
    gives: accuracy_class
    value: '"mountainous" if mountain_addition(obstacle) > 0 ft else "initial"'

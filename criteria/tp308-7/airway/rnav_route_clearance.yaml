# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.2b, 7.1.17 and 7.1.18: the 2-4-4-2 area of a Q or T route. The clearances are those of any airway.
study: airway
for: route_airspace
when: leg.route.rnav
cite: Vol 2 7.1.18
extends: route_clearance
instead: true

rules:
  area_with_turns(outer):
    cite: Vol 2 7.1.2b
    says: The leg from the ATT before it to the ATT past it, with the turns at its ends.
    takes: {outer: boolean}
    gives: area
    let:
      tolerance: rnav_along_track_tolerance("en-route")
      width: rnav_half_width(true) + (rnav_secondary_width(true) if outer else 0 NM)
    value: >-
      union([corridor(leg.track, [-tolerance, leg.track.length + tolerance], [width, width])]
      + [t.outbound_area(outer) for t in route_turns])

  primary_area:
    replaces: true
    cite: Vol 2 7.1.17
    says: The ground over which the full clearance applies.
    value: area_with_turns(false)

  evaluation_area:
    replaces: true
    cite: Vol 2 7.1.17
    says: The primary area together with the secondary areas.
    value: area_with_turns(true)

  secondary_share(obstacle):
    replaces: true
    cite: Vol 2 7.1.28b
    says: The greatest share of the secondary area that the leg or a turn leaves outside an obstacle.
    let:
      beside: 1 - (abeam(obstacle, leg.track) - rnav_half_width(true)) / rnav_secondary_width(true)
    value: clamp(max([beside] + [t.share_in_turn(obstacle) for t in route_turns]), 0, 1)

  mountain_addition(obstacle):
    replaces: true
    cite: Vol 2 7.1.18
    says: The addition for mountains. Volume 2 gives no relief in a terminal area.
    value: en_route_mountain_addition(obstacle)

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 2 7.1.18
    says: The clearance in the secondary area, before the additions.
    reading: No secondary clearance is given. It is that of an airway, where the mountain addition does not taper.
    gives: ft
    value: 500 ft * secondary_share(obstacle)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1711, 1712, 1750 and 1751: the widths of VHF and LF routes.
study: [approach, airway]
for: leg

choices:
  route_band: [VHF, LF]

rules:
  route_beacons:
    cite: Vol 1 1751
    says: The LF facilities among those that guide the leg, and those that it lies between.
    gives: list of fix
    let:
      between: if_applicable([leg_to_navaid_behind.fix, leg_to_navaid_ahead.fix], guiding_navaids)
    value: '[station for station in guiding_navaids + between where station.type in ["NDB", "NDB/DME"]]'

  route_band:
    cite: Vol 1 1751
    says: With an LF facility at either end, the LF criteria hold all the way.
    gives: route_band
    value: '"LF" if count(route_beacons) > 0 else "VHF"'

  basic_primary:
    cite: Vol 1 1711a
    says: The primary area on each side of the centreline.
    cases:
      - {when: route_band == "LF", cite: Vol 1 1750b(1), value: 5 SM}
      - value: 4 NM

  basic_outer:
    cite: Vol 1 1712a
    says: From the centreline to the outer edge of the secondary area.
    cases:
      - {when: route_band == "LF", cite: Vol 1 1750b(2), value: 10 SM}
      - value: 6 NM

  primary_splay:
    cite: Vol 1 1711b
    says: The angle of the primary system accuracy lines.
    cases:
      - {when: route_band == "LF", cite: Vol 1 1750c(1), value: 5 deg}
      - value: 4.5 deg

  outer_splay:
    cite: Vol 1 1712b
    says: The angle of the secondary ones.
    cases:
      - {when: route_band == "LF", cite: Vol 1 1750c(2), value: 7.5 deg}
      - value: 6.7 deg

  primary_flare_range:
    cite: Vol 1 1711b
    says: How far from the facility the primary area starts to widen.
    gives: NM
    value: basic_primary / tan(primary_splay)
    examples:
      - {printed: true, given: {route_band: VHF}, expect: 50.8 NM}
      - {says: The text rounds 5 SM to 4.34 NM., printed: true, given: {route_band: LF}, expect: 49.61 NM, within: 0.06 NM}

  outer_flare_range:
    cite: Vol 1 1712b
    says: How far from it the outer edge does.
    gives: NM
    value: basic_outer / tan(outer_splay)
    examples:
      - {printed: true, given: {route_band: VHF}, expect: 51 NM}
      - {printed: true, given: {route_band: LF}, expect: 66 NM}

  splay_range(station):
    cite: Vol 1 1717
    says: The distance that sets the width, at a distance along the leg. Past a lone navaid's reach it keeps growing.
    takes: {station: NM}
    gives: NM
    cases:
      - when: not changes_over and not 0 NM <= station <= track.length
        value: distance(sole_navaid.position, position_on(track, station))
      - value: interpolate(station, splay_stations, splay_ranges)

  route_half_width(station):
    cite: Vol 1 1711b
    says: The primary area on each side, there.
    takes: {station: NM}
    gives: NM
    value: max(basic_primary, splay_range(station) * tan(primary_splay))

  route_outer_width(station):
    cite: Vol 1 1712b
    says: The distance to the outer edge, there.
    takes: {station: NM}
    gives: NM
    value: max(basic_outer, splay_range(station) * tan(outer_splay))

  width_changes:
    cite: Vol 1 1716
    says: Every distance along the leg at which an edge bends.
    gives: list of NM
    value: >-
      splay_stations + [item(splay_stations, n) + (item(splay_stations, n + 1) - item(splay_stations, n))
      * (flare - item(splay_ranges, n)) / (item(splay_ranges, n + 1) - item(splay_ranges, n))
      for n in steps(1, count(splay_stations) - 1, 1) for flare in [primary_flare_range, outer_flare_range]
      where (item(splay_ranges, n) < flare) != (item(splay_ranges, n + 1) < flare)]

  route_fix_error(arrival, station):
    cite: Vol 1 1713e
    says: How far along this leg's course the fix at one of its ends may be misplaced. `arrival` is the leg to that fix.
    takes: {arrival: leg, station: NM}
    gives: NM
    let:
      place: position_on(track, station)
      guide: navaid_guiding_at(station)
      dme: arrival.dme_navaid otherwise guide
      skew: divergence(place, guide.position, dme.position)
      off_course: distance(place, guide.position) * tan(primary_splay)
      course_line: track_from(place, bearing_on(track, station), 1 NM)
    cases:
      - when: arrival.ends_over_navaid
        cite: Vol 1 286c
        value: 0 NM
      - when: given(arrival.crossing_navaid)
        value: max(abs(along(c, course_line)) for c in intersection_corners(place, guide, arrival.crossing_navaid))
      - when: given(arrival.dme_navaid) and skew > 45 deg
        value: not_assessed("the DME of {dme} is too far off the course to mark {arrival.fix}")
      - when: given(arrival.dme_navaid)
        value: dme_accuracy(distance(place, dme.position)) / cos(skew) + off_course * tan(skew)
      - when: guide.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME", "LOC/DME"]
        assumes: A fix that names no other navaid is a DME fix from the navaid of its course.
        value: dme_accuracy(distance(place, guide.position))
      - assumes: A route's fix whose navaids are not named is where a VOR radial from 45 NM away crosses at 45 degrees.
        value: 45 NM * tan(3.6 deg) / sin(45 deg) + off_course

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1716 and 1717: the navaids that guide a leg, and the distance from them that sets its width.
study: [approach, airway]
for: leg

rules:
  ends_over_navaid:
    cite: Vol 1 1711a
    says: Whether the leg ends over a facility that gives courses.
    value: >-
      path in ["IF", "TF", "CF", "DF"] and fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]

  leg_to_navaid_behind:
    cite: Vol 1 1711a
    says: The last leg before this one that ends over a facility.
    gives: leg
    let:
      place: place_of(legs, leg)
    value: last([l for l in legs where l.ends_over_navaid and place_of(legs, l) < place])

  leg_to_navaid_ahead:
    cite: Vol 1 1711a
    says: The next one that does, which may be this one.
    gives: leg
    let:
      place: place_of(legs, leg)
    value: first(l in legs where l.ends_over_navaid and place_of(legs, l) >= place)

  legs_between_navaids:
    cite: Vol 1 1716
    says: The legs from the one facility to the other.
    gives: list of leg
    value: >-
      [item(legs, n) for n in steps(place_of(legs, leg_to_navaid_behind) + 1, place_of(legs, leg_to_navaid_ahead), 1)
      where item(legs, n).is_flown and not item(legs, n).is_reversal]

  length_between_navaids:
    cite: Vol 1 1716
    says: Their length.
    gives: NM
    value: sum(l.track.length for l in legs_between_navaids)

  distance_from_navaid:
    cite: Vol 1 1716
    says: How far along them this leg starts.
    gives: NM
    value: sum([0 NM] + [l.track.length for l in legs_between_navaids where place_of(legs, l) < place_of(legs, leg)])

  lies_on_radial(station):
    cite: Vol 1 1716d
    says: Whether the leg runs along one radial of a facility, to the degree in which radials are published.
    takes: {station: fix}
    gives: boolean
    let:
      site: station.position
    value: >-
      min(distance(site, track.start), distance(site, track.end)) < 0.1 NM
      or abs(bearing(site, track.start) - bearing(site, track.end)) <= 1 deg

  can_be_guided_by(station):
    cite: Vol 1 1716
    says: A leg that names its navaid, and no changeover point, is flown on that navaid alone.
    takes: {station: fix}
    gives: boolean
    value: lies_on_radial(station) and (given(changeover) or (navaid == station otherwise true))

  flies_from_navaid:
    cite: Vol 1 1716
    says: Whether the facility behind can guide the leg.
    gives: boolean
    value: if_applicable(can_be_guided_by(leg_to_navaid_behind.fix), false)

  flies_to_navaid:
    cite: Vol 1 1716
    says: Whether the facility ahead can.
    gives: boolean
    value: if_applicable(can_be_guided_by(leg_to_navaid_ahead.fix), false)

  changes_over:
    cite: Vol 1 1716
    says: Whether the two facilities share the route between them, with no third one to guide a part of it.
    gives: boolean
    value: >-
      applies(leg_to_navaid_behind) and applies(leg_to_navaid_ahead)
      and all(l.flies_from_navaid or l.flies_to_navaid for l in legs_between_navaids)
      and any(l.flies_from_navaid for l in legs_between_navaids) and any(l.flies_to_navaid for l in legs_between_navaids)

  changeover_distance:
    cite: Vol 1 1716
    says: The changeover point, measured from the facility behind.
    when: changes_over
    gives: NM
    let:
      stated: '[l.changeover for l in legs_between_navaids where given(l.changeover)]'
      reach_from_behind: max(l.distance_from_navaid + l.track.length for l in legs_between_navaids where l.flies_from_navaid)
      start_of_ahead: min(l.distance_from_navaid for l in legs_between_navaids where l.flies_to_navaid)
      middle: length_between_navaids / 2
    cases:
      - when: count(stated) > 0
        cite: Vol 1 1716c
        value: clamp(first(stated), 1 ft, length_between_navaids - 1 ft)
      - when: not start_of_ahead <= middle <= reach_from_behind
        cite: Vol 1 1716d
        says: On a dogleg it is at the bend.
        value: start_of_ahead if middle < start_of_ahead else reach_from_behind
      - cite: Vol 1 1716b
        assumes: Where the study gives no changeover point, it is midway between the navaids.
        value: middle

  sole_navaid:
    cite: Vol 1 1711b
    says: The facility that guides a leg with no changeover.
    gives: fix
    let:
      on_route: '[l.fix for l in legs where l == if_applicable(leg_to_navaid_behind, leg_to_navaid_ahead)
        or l == if_applicable(leg_to_navaid_ahead, leg_to_navaid_behind)]'
    cases:
      - when: given(navaid)
        value: navaid
      - when: flies_from_navaid
        value: leg_to_navaid_behind.fix
      - when: flies_to_navaid
        value: leg_to_navaid_ahead.fix
      - when: path in ["FA", "FC", "FD", "FM"] and fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]
        value: fix
      - when: applies(leg_to_navaid_behind) or applies(leg_to_navaid_ahead)
        assumes: A leg that is on no radial of its route's navaids, and names none, is as wide as the farther makes it.
        value: highest(station in on_route by distance_to(station.position, track))
      - value: navaid_of_last_resort

  guiding_navaids:
    cite: Vol 1 1716
    says: The facilities that guide the leg.
    gives: list of fix
    value: '[leg_to_navaid_behind.fix, leg_to_navaid_ahead.fix] if changes_over else [sole_navaid]'

  navaid_guiding_at(station):
    cite: Vol 1 1716
    says: The one in use at a distance along the leg.
    takes: {station: NM}
    gives: fix
    value: >-
      last(guiding_navaids) if changes_over and distance_from_navaid + station > changeover_distance
      else first(guiding_navaids)

  splay_stations:
    cite: Vol 1 1717
    says: The distances along the leg at which the system accuracy lines bend.
    gives: list of NM
    value: >-
      [s - distance_from_navaid for s in [0 NM, changeover_distance, length_between_navaids]] if changes_over
      else [0 NM, track.length]

  splay_ranges:
    cite: Vol 1 1717
    says: >-
      The distance that sets the width at each. The farther facility governs at the changeover point, and the lines
      from the nearer one are drawn to meet its lines there.
    gives: list of NM
    value: >-
      [0 NM, max(changeover_distance, length_between_navaids - changeover_distance), 0 NM] if changes_over
      else [distance(sole_navaid.position, track.start), distance(sole_navaid.position, track.end)]

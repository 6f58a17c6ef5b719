# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 234 and 287: the fix of a procedure turn. That of a hold is checked under 1804, which repeats 287b.
study: approach
for: segment
when: leg.path == "PI" and type not in ["RNAV", "RNP"]

rules:
  least_turn_fix_divergence(range, is_ndb):
    cite: Vol 1 287b
    says: The courses of a holding fix cross at 45 deg, and more where the crossing facility is far away.
    takes: {range: NM, is_ndb: boolean}
    cases:
      - when: is_ndb
        cite: Vol 1 287b(4)(a)
        value: 45 deg + 1 deg * max(range - 30 NM, 0 NM) / 1 NM
      - cite: Vol 1 287b(4)(b)
        value: 45 deg + 0.5 deg * max(range - 45 NM, 0 NM) / 1 NM
    examples:
      - {given: {range: 40 NM, is_ndb: true}, expect: 55.0 deg}
      - {given: {range: 55 NM, is_ndb: false}, expect: 50.0 deg}

checks:
  turn_fix_is_satisfactory:
    cite: Vol 1 234
    says: An intersection at which the turn starts would do as a holding fix (287b) or as a FAF (287c).
    when: given(leg.crossing_navaid)
    let:
      own: leg.navaid otherwise facility
      other: leg.crossing_navaid
      angle: divergence(leg.fix.position, own.position, other.position)
      ndb: any(station.type in ["NDB", "NDB/DME"] for station in [own, other])
      least: least_turn_fix_divergence(distance(leg.fix.position, other.position), ndb)
      error: max(abs(leg.distance_outbound(p)) for p in intersection_corners(leg.fix.position, own, other))
    must: angle >= least or error <= 1 NM
    else: The courses cross at {angle}, short of {least}, and the error of {error} is more than 1 NM.

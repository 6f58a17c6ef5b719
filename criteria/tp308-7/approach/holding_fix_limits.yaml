# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 286c and 287b: the fix of a hold in place of a procedure turn.
study: approach
for: segment
when: leg.path in ["HA", "HF", "HM"] and type not in ["RNAV", "RNP"]

rules:
  least_holding_divergence(range, is_ndb):
    cite: Vol 1 287b
    says: The courses cross at 45 deg, and more where the crossing facility is far away.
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
  reversal_hold_is_not_over_a_tacan:
    cite: Vol 1 286c
    says: Passing over a TACAN is not a holding fix.
    must: leg.fix.type != "TACAN" and not (leg.fix.type == "VORTAC" and type == "TACAN")
    else: A TACAN receiver cannot hold overhead {leg.fix}.

  reversal_hold_courses_diverge:
    cite: Vol 1 287b
    says: The courses that form a holding intersection cross steeply enough.
    when: leg.fix_method == "intersection"
    let:
      other: leg.crossing_navaid
      least: least_holding_divergence(distance(leg.fix.position, other.position), other.type in ["NDB", "NDB/DME"])
    must: leg.divergence_from(other.position) >= least
    else: The courses cross at {leg.divergence_from(other.position)}; the minimum is {least}.

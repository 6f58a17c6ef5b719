# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex C, 4.2c and 4.3: what the chart of an RNP AR approach must say. The wingspan note is in final_course.yaml.
study: approach
for: procedure
module: rnp_chart_notes
when: type == "RNP"

rules:
  coded_final_rnp:
    cite: Annex C 4.2c
    says: The database holds the largest RNP of the final.
    report: true
    value: final_rnp

  minima_title:
    cite: Annex C 4.3a
    says: The title line of the minima box.
    report: true
    value: '"Authorization Required"'

  charted_legs:
    cite: Annex C 4.3b
    says: The legs of every route that are flown, with those of the missed approach.
    gives: list of leg
    value: legs_with_rnp

  segment_rnp_values:
    cite: Annex C 4.3b
    says: The RNP of each leg outside the final, for the procedure's documents.
    report: true
    value: >-
      distinct(["{l.description}: RNP {number(l.rnp_value, NM)}" for l in charted_legs
      where l.rnp_flight_part != "final"])

  reduced_rnp_notes:
    cite: Annex C 4.3b
    says: The note at the first fix of each route on which a leg before the final has less than the standard RNP.
    report: true
    let:
      notes: >-
        ["{entry_name(r)}: RNP {number(least_reduced_rnp(r), NM)} required." for r in transitions + [final]
        where applies(least_reduced_rnp(r))]
    value: notes if count(notes) > 0 else not_applicable("every leg before the final has the standard RNP")

  entry_name(route):
    cite: Annex C 4.3b
    says: The fix beside which a route's note stands.
    value: '"From {first(route.legs).fix}"'

  legs_from(route):
    cite: Annex C 4.3b
    says: The legs that are flown from a route's first fix to the missed approach point.
    gives: list of leg
    value: '[l for l in first(route.legs).legs_ahead where not l.is_reversal]'

  least_reduced_rnp(route):
    cite: Annex C 4.3b
    says: The least RNP among them that is below 2.0 on a feeder, or 1.0 on an initial or intermediate segment.
    gives: NM
    value: >-
      min(l.rnp_value for l in legs_from(route)
      where l.flight_phase != "final" and l.rnp_value < (2 NM if l.flight_phase == "feeder" else 1 NM))

  speed_notes:
    cite: Annex C 4.3c
    says: Each speed limit. That of an RF turn in the missed approach names where it starts and where it ends.
    report: true
    let:
      limited: '[l for l in approach_legs + (missed_approach.legs otherwise []) where given(l.speed)]'
      notes: >-
        distinct(["At most {l.speed} from {l.previous_leg.fix} until {l.fix}."
        if l.path == "RF" and given(l.previous_leg.fix) and l not in approach_legs
        else "At most {l.speed} from {l.previous_leg.fix}." if l.path == "RF" and given(l.previous_leg.fix)
        else "At most {l.speed}: {l.fix}." if given(l.fix) else "At most {l.speed}: {l.description}." for l in limited])
    value: notes if count(limited) > 0 else not_applicable("no leg has a speed limit")

  rf_notes:
    cite: Annex C 4.3d
    says: The note for the whole procedure or, where only some transitions have an RF leg, for each of them.
    report: true
    let:
      shared_legs: final.legs + (missed_approach.legs otherwise [])
      with_arcs: '[r for r in transitions where any(l.path == "RF" for l in r.legs)]'
    cases:
      - when: any(l.path == "RF" for l in shared_legs)
        value: '["RF required."]'
      - when: count(with_arcs) > 0
        value: '["{entry_name(r)}: RF required." for r in with_arcs]'
      - value: not_applicable("the procedure has no RF leg")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How the legs of an approach follow each other, and the phase of flight that each belongs to.
study: approach
for: leg

rules:
  previous_leg:
    cite: segments
    says: The leg before. The missed approach follows the final.
    cases:
      - when: route == missed_approach otherwise false
        value: before(legs, leg) otherwise last(final.legs)
      - value: before(legs, leg)

  next_leg:
    cite: segments
    says: The leg after. A transition joins the common route at its last fix.
    cases:
      - when: route in transitions
        value: after(legs, leg) otherwise after(final.legs, first(l in final.legs where l.fix == fix otherwise false))
      - value: after(legs, leg)

  roles_passed:
    cite: segments
    says: The roles of the fixes that its route has passed before the leg.
    value: '[r for l in legs where place_of(legs, l) < place_of(legs, leg) for r in l.role]'

  ends_at_intermediate_fix:
    cite: segments
    says: Whether the leg's fix is the intermediate fix, in its own route or in the common one.
    value: '"IF" in role or any("IF" in l.role for l in final.legs where l.fix == fix otherwise false)'

  is_named_intermediate_fix:
    cite: segments
    says: Whether a transition makes the leg's fix the intermediate fix, by its role or by a reversal there.
    value: any("IF" in l.role or l.is_reversal for t in transitions for l in t.legs where l.fix == fix otherwise false)

  flight_phase:
    cite: segments
    says: The part of the approach that the leg belongs to.
    gives: one of feeder, initial, intermediate, final
    cases:
      - when: is_reversal or given(course_reversal)
        value: '"initial"'
      - when: route == final and "FAF" in roles_passed
        value: '"final"'
      - when: route == final and not any("FAF" in l.role for l in legs)
        says: Without a final approach fix, the final begins where the course reversal ends.
        value: '"final"'
      - when: >-
          follows_procedure_turn
          and not any(l.ends_at_intermediate_fix for l in legs where place_of(legs, l) >= place_of(legs, leg))
        says: Where no fix marks the start of the intermediate segment, it begins where the procedure turn ends.
        value: '"intermediate"'
      - when: '"IF" in roles_passed'
        value: '"intermediate"'
      - when: route == final and any("IF" in l.role for l in legs)
        value: '"initial"'
      - when: route == final and "IAF" in roles_passed and not any(l.path == "PI" for l in legs)
        says: An intermediate segment has less clearance than an initial one, so its start is not guessed.
        value: >-
          "intermediate" if first(l in legs where "IAF" in l.role).is_named_intermediate_fix
          else missing("the final has an IAF but no IF: give a fix the role IF, or both roles, as [IAF, IF]")
      - when: route == final
        value: '"intermediate"'
      - when: '"IAF" in roles_passed or ("IAF" in role and path in ["FA", "FC", "FD", "FM"])'
        value: '"initial"'
      - when: any("IAF" in l.role for l in legs)
        value: '"feeder"'
      - when: any(l.is_reversal for t in transitions for l in t.legs where l.fix == last(legs).fix otherwise false)
        value: '"feeder"'
      - value: '"initial"'

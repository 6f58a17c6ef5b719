# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.3 and Volume 2, 7.2.1 and 7.4.1: RNAV legs that lead to an ILS or a localizer final.
study: approach
module: rnav_transitions
for: procedure

rules:
  is_rnav_transition(leg):
    cite: Vol 3 2.3
    says: Whether a leg before an ILS or localizer final is protected under Volume 2 alone. It states RNP 1 or better.
    cases:
      - when: type not in ["ILS", "LOC"] or under_volume_5 or (leg.rnp > 1 NM otherwise true)
        value: "false"
      - reading: The leg to the final approach fix is flown on the localizer, so it keeps its conventional area too.
        value: >-
          leg.is_flown and leg.rnav_is_fixed_track and leg.flight_phase != "final" and not leg.rnav_ends_at_pfaf

  rnav_transition_legs:
    cite: Vol 3 2.3
    says: All those legs.
    gives: list of leg
    value: '[l for l in approach_legs where is_rnav_transition(l)]'

  follows_rnav_transition(leg):
    cite: Vol 2 7.1.33
    says: Whether a conventional leg completes an RNAV turn, or lies in the intermediate segment of an RNAV route.
    value: >-
      not is_rnav_transition(leg) and leg.path in ["CF", "TF", "RF"] and leg.flight_phase != "final"
      and any(leg == l.next_flown_leg or (leg.flight_phase == "intermediate" and leg in l.legs_ahead)
      for l in rnav_transition_legs where applies(l.next_flown_leg))

  rnav_joining_segments:
    cite: Vol 2 7.1.33
    says: Each such leg, protected a second time. Neither its conventional nor its RNAV area holds the other.
    subjects: true
    gives: list of segment
    value: >-
      [segment(name = "RNAV: {l.route_name}{l.description}", leg = l, phase = l.flight_phase, protected_as = "RNAV")
      for l in approach_legs where count(rnav_transition_legs) > 0 and follows_rnav_transition(l)]

  missed_approach_needs_rnav:
    cite: Vol 3 3.9
    says: Whether a leg of the missed approach cannot be flown by navaids.
    value: >-
      any(given(l.rnp) or l.path in ["TF", "RF"] or (l.path == "DF" and l.fix.type in ["waypoint", "intersection"])
      for l in missed_approach.legs)

checks:
  ils_final_follows_conventional_legs:
    cite: Vol 2 7.4.1
    says: After RNAV legs, an ILS final and section 1 of its missed approach come under the LPV criteria.
    when: type == "ILS" and count(rnav_transition_legs) > 0
    must: not_assessed("RNAV legs lead to the ILS, so evaluate its final as an LPV too")
    else: The final is not assessed as an LPV.

  localizer_missed_approach_is_conventional:
    cite: Vol 2 7.2.1
    says: A missed approach that needs RNAV puts itself and the localizer final under the LP criteria.
    when: type == "LOC" and given(missed_approach)
    must: >-
      not missed_approach_needs_rnav
      or not_assessed("the missed approach needs RNAV, so evaluate the procedure as an LP too")
    else: The missed approach needs RNAV.
    examples:
      - {given: {type: LOC, fixes: {END: 45N 075W}, missed_approach: [{path: TF, fix: END}]}, expect: not-assessed}
      - {given: {type: LOC, fixes: {END: 45N 075W}, missed_approach: [{path: CF, fix: END}]}, expect: pass}

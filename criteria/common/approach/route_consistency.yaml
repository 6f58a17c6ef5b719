# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Slips in the legs that would leave part of the flight unprotected, or protect another path than the one charted.
study: approach
for: procedure

checks:
  transition_leads_to_the_final:
    cite: segments
    says: Each transition has a leg to fly, and one that ends at a fix ends on another route.
    each: t in transitions
    let:
      ends_at_fix: last(t.legs).path in ["IF", "TF", "CF", "DF", "AF", "RF"]
      joins: >-
        any(l.fix == last(t.legs).fix for r in transitions + [final] where r != t for l in r.legs where given(l.fix))
    must: >-
      (count(t.legs) > 0 and (joins or not ends_at_fix))
      or missing("transition {t} does not end at a fix of the final or of another transition")
    else: Transition {t} leads nowhere.

  course_agrees_with_fixes:
    cite: courses
    says: From the intermediate fix on, a leg's course leads from the fix before it to its own.
    each: >-
      l in [k for k in final.legs where k.path == "CF" and k.is_flown and k.flight_phase != "initial"
      and if_applicable(k.previous_leg.path in ["IF", "TF", "CF"], false)]
    must: >-
      (abs(l.coded_bearing - l.track.end_bearing) < 30 deg otherwise true)
      or missing("the course of {l.description} is not the way between its fixes, so check it and the order of the legs")
    else: The course does not lead to the fix.

  missed_approach_ends_at_its_hold:
    cite: segments
    says: No leg follows an HM leg, which is flown until a further clearance.
    when: given(missed_approach)
    must: >-
      all(l == last(missed_approach.legs) for l in missed_approach.legs where l.path == "HM")
      or missing("the missed approach goes on after its HM leg, so check the order of the legs")
    else: The missed approach goes on after its hold.

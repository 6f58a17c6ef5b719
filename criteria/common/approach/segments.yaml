# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  segments:
    cite: segments
    says: One segment for each leg that is flown, up to the missed approach point. A hold is a subject of its own.
    subjects: true
    value: >-
      [segment(name = l.description if r == final else "{r}: {l.description}", leg = l, phase = l.flight_phase)
      for r in transitions + [final] for l in r.legs where l.is_flown and l.path not in ["HA", "HF", "HM"]]

  approach_legs:
    cite: segments
    says: The legs of every route up to the missed approach point.
    value: '[l for r in transitions + [final] for l in r.legs]'

  holds_in_lieu:
    cite: segments
    says: The holds that take the place of a procedure turn. One that several routes share is protected once.
    subjects: true
    let:
      holding_legs: '[l for l in approach_legs where l.path in ["HA", "HF", "HM"]]'
    value: >-
      [l.as_hold for l in holding_legs
      where l == first(k in holding_legs where k.hold_summary == l.hold_summary)]

  final_legs:
    cite: segments
    says: The legs from the final approach fix to the missed approach point.
    value: '[l for l in final.legs where l.is_flown and l.flight_phase == "final"]'

  intermediate_legs:
    cite: segments
    says: The legs of the common route from the intermediate fix to the final approach fix.
    value: '[l for l in final.legs where l.is_flown and l.flight_phase == "intermediate"]'

  final_track:
    cite: segments
    says: The final approach course, from the final approach fix to the missed approach point.
    value: joined(l.track for l in final_legs)

  profile_track:
    cite: segments
    says: The common route, drawn on past the missed approach point.
    draw: profile
    let:
      flown: joined(l.track for l in final.legs where l.is_flown and not l.is_reversal)
    value: stretch(flown, 0 NM, flown.length * 1.3)

  final_approach_fix:
    cite: segments
    says: The leg that ends at the final approach fix.
    value: first(l in final.legs where "FAF" in l.role)

  missed_approach_point:
    cite: segments
    says: Where the final ends.
    value: final_track.end

checks:
  approach_has_a_final:
    cite: segments
    says: The common route has a final approach.
    must: count(final_legs) > 0
    else: The final route has no leg after its final approach fix.

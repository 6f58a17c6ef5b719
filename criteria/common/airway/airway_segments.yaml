# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: airway
for: procedure

rules:
  segments:
    cite: segments
    says: One segment from each fix to the next.
    subjects: true
    value: >-
      [segment(name = "{r}: {l.description}", leg = l, phase = "airway") for r in routes for l in r.legs where l.is_flown]

  profile_tracks:
    cite: segments
    says: Each route from end to end.
    draw: profile
    value: '[joined(l.track for l in r.legs where l.is_flown) for r in routes]'

checks:
  route_runs_from_fix_to_fix:
    cite: segments
    says: An airway starts at a fix, and runs straight to each of the others.
    each: r in routes
    must: >-
      count(r.legs) > 1 and all(given(l.fix) and l.path == ("IF" if l == first(r.legs) else "TF") for l in r.legs)
      and any(l.is_flown for l in r.legs)
    else: "{r} needs an IF leg and then one TF leg or more, each to another fix."

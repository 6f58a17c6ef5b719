# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, airway]
for: segment

rules:
  flown_track:
    cite: segments
    says: The segment's path over the ground.
    report: true
    value: leg.track

  stated_altitude:
    cite: segments
    says: The altitude that the study gives the leg.
    when: given(leg.altitude)
    report: true
    value: leg.altitude

checks:
  segment_is_assessed:
    cite: segments
    says: The ruleset has criteria for this kind of segment.
    must: is_assessed otherwise not_assessed("the ruleset has no criteria for this {phase} segment ({leg.path} leg)")
    else: The segment is not assessed.

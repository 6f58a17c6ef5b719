# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  opposite_threshold(runway):
    cite: areas
    says: The threshold for landing the other way or, where none is listed, the far end.
    let:
      centreline: track_between(runway.threshold, runway.end)
      opposite: >-
        first(r in runways where abeam(r.threshold, centreline) < 50 ft
        and abs(bearing(r.end, r.threshold) - centreline.start_bearing) < 5 deg)
    value: if_applicable(opposite.threshold, runway.end)

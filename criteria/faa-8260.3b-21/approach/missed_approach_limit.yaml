# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The start of 270: what a missed approach must specify.
study: approach
for: procedure

rules:
  charted_missed_altitude:
    cite: 270
    says: The altitude at the clearance limit.
    gives: ft
    value: >-
      last([l.altitude for l in missed_approach.legs where given(l.altitude)])
      otherwise missing("the study gives no missed approach altitude")

checks:
  missed_approach_has_a_limit:
    cite: 270
    says: There is a missed approach, and it ends at a fix and an altitude.
    must: >-
      last(missed_approach.legs).path in ["TF", "CF", "DF", "AF", "RF", "HA", "HF", "HM"]
      and any(given(l.altitude) for l in missed_approach.legs)
    else: The missed approach must end at a clearance limit fix, and give an altitude.

  missed_altitude_is_above_the_minima:
    cite: 270
    says: That altitude is not below any DA or MDA, whether stated or the lowest allowed, straight in or circling.
    let:
      lines: >-
        [main_line(c) for c in categories where given(runway)]
        + [line_of_minima(name = "circling {c}", line = "circling", category = c) for c in categories_that_circle]
      highest: >-
        max([m.altitude for m in minima where given(m.altitude)]
        + [l.published_altitude for l in lines where authorized(l.published_altitude)])
    must: charted_missed_altitude >= highest
    else: The missed approach ends at {charted_missed_altitude}, below the minima of {highest}.
    examples:
      - says: The straight-in MDA is below the missed approach altitude, and the circling MDA is above it.
        given: {type: LOC, categories: [C], charted_missed_altitude: 2000 ft, required_circling_mda: 2020 ft, runway: 36,
          runways: {36: {threshold: 30N 40W, end: 30.02N 40W}}, minima: [{line: straight-in, altitude: 500 ft}]}
        expect: fail

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The heading of form 26-0446.
study: vectoring-chart
for: chart

rules:
  radar_variations:
    cite: Annex B 6d
    says: The magnetic variation of each radar.
    when: given(first(radars))
    report: true
    let:
      stated: >-
        ["{r.name} {round_nearest(abs(r.variation), 0.01 deg)} {'W' if r.variation < 0 deg else 'E'}"
        otherwise "{r.name} not given" for r in radars]
    value: join(stated, ", ")
    examples:
      - given: {radars: {North: {position: 45N 75W, variation: 13W}, South: {position: 44N 75W}}}
        expect: North 13 deg W, South not given

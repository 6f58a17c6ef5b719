# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart

rules:
  chart_centre:
    cite: single-sensor layout
    says: A chart for one radar is centred on its antenna.
    when: adaptation == "single-sensor" and count(radars) == 1 otherwise false
    report: true
    value: first(radars).position
    examples:
      - {given: {adaptation: single-sensor, radars: {ASR: {position: 37N 120W}}}, expect: 37N 120W}

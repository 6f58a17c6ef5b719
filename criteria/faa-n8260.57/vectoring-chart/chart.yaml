# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart

rules:
  chart_north:
    cite: 10.5.1
    says: The bearing that is up on the chart.
    report: true
    value: 0 degT
    examples:
      - {expect: 0 degT, printed: true}

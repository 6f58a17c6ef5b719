# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart
cite: 10.5.2
extends: radar_range

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart
cite: Annex B 2
extends: radar_range

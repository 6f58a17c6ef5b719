# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector
extends: mountainous_areas

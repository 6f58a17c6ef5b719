# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure
cite: 10.0
extends: surveillance_obstacles

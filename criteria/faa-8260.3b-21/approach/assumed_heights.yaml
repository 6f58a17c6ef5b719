# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure
cite: 250
extends: surveillance_obstacles

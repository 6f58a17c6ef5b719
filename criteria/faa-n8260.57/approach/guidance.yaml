# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: segment
cite: 10.4.2
extends: surveillance_legs

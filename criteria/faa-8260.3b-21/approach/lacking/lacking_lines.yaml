# yaml-language-server: $schema=../../../../schemas/rules.schema.json
study: approach
for: line_of_minima
lacking: true
counterparts: [every_line]
cite: 250
extends: stand_in_lines

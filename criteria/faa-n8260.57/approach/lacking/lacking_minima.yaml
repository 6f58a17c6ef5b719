# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# The minima and their adjustments are in Volume 1, chapter 3.
study: approach
for: procedure
lacking: true
counterparts: [minima]
cite: 10.0
extends: stand_in_minima

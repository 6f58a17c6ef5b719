# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# The displacement of fixes is in Volume 1, chapter 2, section 8.
study: approach
for: leg
lacking: true
cite: 10.0
extends: stand_in_fixes

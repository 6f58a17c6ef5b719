# yaml-language-server: $schema=../../../../schemas/rules.schema.json
study: approach
for: hold
lacking: true
counterparts: [level_surface]

checks:
  hold_is_assessed:
    cite: 10.0
    says: The hold is protected.
    must: not_assessed("the ruleset lacks the criteria for holding")

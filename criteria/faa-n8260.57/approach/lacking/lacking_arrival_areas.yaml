# yaml-language-server: $schema=../../../../schemas/rules.schema.json
study: approach
for: terminal_arrival_area
lacking: true
counterparts: [taa_layout]

checks:
  arrival_area_is_assessed:
    cite: 10.0
    says: The terminal arrival area is protected.
    must: not_assessed("the ruleset lacks the criteria for terminal arrival areas")

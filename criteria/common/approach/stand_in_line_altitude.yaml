# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a line of minima whose altitude the ruleset cannot settle. Its `lacking` module extends this.
study: approach
template: true

rules:
  minimum_altitude:
    cite: minima
    says: The lowest MDA or DA, as far as the final segment shows it.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: type == "ASR" and line == "straight-in" and not allows_straight_in_for(category)
        value: not_authorized("the alignment or the descent of the final allows only circling")
      - when: type == "ASR"
        value: partly_assessed(altitude_for_final, "the ruleset lacks the least heights and the missed approach")
      - value: not_assessed("the ruleset lacks the criteria for {line} minima")

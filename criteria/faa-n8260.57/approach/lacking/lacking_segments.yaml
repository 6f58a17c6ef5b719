# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Every segment for which the document gives no area.
study: approach
for: segment
when: >-
  not (type == "ASR" if phase == "final" else is_radar_guided and (type == "ASR" or phase == "intermediate"))
lacking: true

rules:
  is_assessed:
    cite: 10.0
    says: Criteria for this segment exist.
    gives: boolean
    value: not_assessed("the ruleset lacks the criteria for this {phase} segment")

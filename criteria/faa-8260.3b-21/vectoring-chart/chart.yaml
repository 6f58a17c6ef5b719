# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart

checks:
  obstacle_data_is_accurate_enough:
    cite: 10.2.1
    says: The obstacle data meets the FAA's accuracy standards.
    must: not_assessed("the accuracy standards for obstacle data are in Order 8260.19, which this ruleset lacks")
    examples:
      - {expect: not-assessed}

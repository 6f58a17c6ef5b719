# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The remarks of Form 7210-9.
study: vectoring-chart
for: sector

rules:
  reduction_remark:
    cite: 10.5.5
    says: Why the clearance is reduced, and who approved it.
    when: reduction_applies
    report: true
    value: '"{reduced_clearance.reason} (approval: {reduced_clearance.approval otherwise ''none recorded''})"'
    examples:
      - given: {reduced_clearance: {to: 1000 ft, reason: Vectors to the ILS}}
        expect: "Vectors to the ILS (approval: none recorded)"

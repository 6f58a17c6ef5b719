# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The remarks of Form 7210-9.
study: vectoring-chart
for: sector

rules:
  reduction_remark:
    cite: 10.2.5b
    says: Why the clearance is reduced, and who approved it.
    when: reduction_applies
    report: true
    value: '"{reduced_clearance.reason} (approval: {reduced_clearance.approval otherwise ''none recorded''})"'
    examples:
      - given: {reduced_clearance: {to: 1000 ft, reason: Vectors to the ILS, approval: A-1}}
        expect: "Vectors to the ILS (approval: A-1)"

  rounding_remark:
    cite: 10.2.6b
    says: The need to round an assumed obstacle to the nearest increment, and who approved it.
    when: given(round_assumed_obstacle)
    report: true
    value: >-
      "{round_assumed_obstacle.reason} (approval: {round_assumed_obstacle.approval otherwise 'none recorded'})"
    examples:
      - given: {round_assumed_obstacle: {reason: Glideslope intercept}}
        expect: "Glideslope intercept (approval: none recorded)"

  airspace_remark:
    cite: 10.2.7
    says: The need for an altitude with no margin above the floor of controlled airspace.
    when: given(reduced_airspace_buffer)
    report: true
    value: reduced_airspace_buffer.reason

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110: the descent in a course reversal between two facilities.
study: approach
for: segment
when: under_volume_5 and phase == "initial" and (leg.course_reversal == "two-facilities" otherwise false)
cite: Vol 5 110
extends: [two_facility_reversal, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

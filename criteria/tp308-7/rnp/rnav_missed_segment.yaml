# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.2b: section 2 of an RNAV missed approach after an RNP AR final.
study: approach
module: rnp_rnav_missed_segment
for: missed_approach_segment
when: line == "RNP" and given(highest_start)
cite: Vol 2 6.4.2b
extends: rnav_missed_segment

rules:
  fix_tolerance(leg):
    replaces: true
    cite: Vol 2 7.5.7a
    says: A fix has the along-track tolerance of RNAV, whatever the RNP of its leg.
    value: leg.rnav_tolerance_at(leg.end_position)

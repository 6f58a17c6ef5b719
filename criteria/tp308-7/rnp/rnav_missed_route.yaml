# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.2b: the missed approach of an RNP AR approach, as section 7.5 reads it.
study: approach
module: rnp_rnav_missed_route
for: procedure
when: type == "RNP" and given(missed_approach)
cite: Vol 2 6.4.2b
extends: rnav_missed_route
# Chapter 6 allows other layouts. A route that neither protects is not assessed.
drops: [missed_approach_has_an_rnav_layout]

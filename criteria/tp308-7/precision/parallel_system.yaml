# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendices 2 and 3: what a simultaneous operation asks of the study's own ILS, before anything is measured.
study: approach
for: procedure

rules:
  parallel_offset_addition:
    cite: Vol 3 App 3 6.6
    says: What an offset course adds to the least decision height.
    reading: Appendix 2 does not provide for an offset course, so this is added at any spacing.
    gives: ft
    value: 50 ft if given(simultaneous) else 0 ft

checks:
  simultaneous_approach_is_an_ils:
    cite: Vol 3 App 3 3.1.1
    says: Each runway has a full ILS, here and in Appendix 2, 2.1.
    when: given(simultaneous)
    must: type == "ILS"
    else: These criteria allow simultaneous approaches only by ILS.

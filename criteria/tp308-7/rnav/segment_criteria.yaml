# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.3: which segments are constructed under Volume 2, 7.1.
study: approach
module: rnav_segment_criteria
for: segment

rules:
  joins_by_rnav:
    cite: Vol 3 2.3
    says: Whether this is an RNAV segment on the way to an ILS or a localizer final.
    value: protected_as == "RNAV" otherwise is_rnav_transition(leg)

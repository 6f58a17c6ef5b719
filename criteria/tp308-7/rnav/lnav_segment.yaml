# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.4: the final segments of an RNAV approach are those of LNAV, which every such approach has.
study: approach
for: segment
module: lnav_final_segment
when: phase == "final" and final_kind == "RNAV"
cite: Vol 2 7.2.4
extends: rnav_level_final

rules:
  shape:
    cite: Vol 2 7.2.4
    says: The area has the edges of LNAV.
    gives: final_shape
    value: '"LNAV"'

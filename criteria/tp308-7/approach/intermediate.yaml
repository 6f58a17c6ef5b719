# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 242: the straight intermediate segment of a VOR, TACAN, NDB, localizer or ASR approach.
study: approach
for: segment
when: >-
  phase == "intermediate" and leg.path != "AF" and type in ["VOR", "TACAN", "NDB", "LOC", "LOC-BC", "ASR"]
  and not (type == "LOC" and (with_ils otherwise given(glidepath))) and not joins_by_rnav
cite: Vol 1 242
extends: intermediate_segment

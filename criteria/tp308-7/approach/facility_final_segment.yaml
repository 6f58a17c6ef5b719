# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The legs of the finals of chapters 4 to 7.
study: approach
for: segment
when: phase == "final" and final_kind in ["VOR", "VOR without FAF", "arc", "NDB", "NDB without FAF"]
cite: Vol 1 250
extends: final_segment

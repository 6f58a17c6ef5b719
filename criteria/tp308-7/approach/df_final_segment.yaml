# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 813b(1), b(2) and c(1): one leg of a DF final to an airport.
study: approach
for: segment
when: phase == "final" and final_kind == "DF" and not to_visual_contact_area
cite: Vol 1 813
extends: final_segment

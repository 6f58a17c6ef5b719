# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 133 and 135: a VOR or TACAN final with a FAF keeps the area and the clearance of Volume 1, 513.
# helicopter_final_alignment.yaml has its alignment, its least length and its MAP.
study: approach
for: procedure
when: under_volume_5 and final_kind == "VOR"
cite: Vol 5 133
extends: vor_final
instead: true
drops: [is_lined_up, length_to_regain_course, latest_map_station, map_is_not_too_late, faf_is_near_the_facility]

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 142 and 143: an NDB final with a FAF keeps the area and the clearance of Volume 1, 713.
# helicopter_final_alignment.yaml has its alignment, its least length and its MAP.
study: approach
for: procedure
when: under_volume_5 and final_kind == "NDB"
cite: Vol 5 142
extends: ndb_final
instead: true
drops: [is_lined_up, length_to_regain_course, latest_map_station, map_is_not_too_late, faf_is_near_the_facility]

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 136 and 137: a final on an arc. helicopter_final_alignment.yaml has its alignment and its MAP.
study: approach
for: procedure
when: under_volume_5 and final_kind == "arc"
cite: Vol 5 136
extends: arc_final
instead: true
drops: [is_lined_up, arc_map_is_not_too_late]

rules:
  least_final_arc_radius:
    replaces: true
    cite: Vol 5 136
    reading: The text sets aside all of Volume 1, 523b, but gives no other area or clearance. Those are kept.
    value: 4 NM

  arc_mda_floor(category):
    replaces: true
    cite: Vol 5 126b
    says: There is no circling MDA to stay above.
    value: helicopter_datum

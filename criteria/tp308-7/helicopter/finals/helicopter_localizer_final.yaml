# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 155: a localizer final. helicopter_final_alignment.yaml has its alignment, its least length and its MAP.
study: approach
for: procedure
when: under_volume_5 and final_kind == "localizer"
cite: Vol 5 155
extends: localizer_final
instead: true
drops: [is_lined_up, localizer_map_is_not_too_late]

rules:
  localizer_origin:
    replaces: true
    cite: Vol 5 155b
    says: The area keeps Volume 1's widths, which grow from the runway even where the final ends short of it.
    cases:
      - when: localizer_is_offset
        value: max([final_end_station, along_final(facility.position)] + ([along_final(runway.threshold)] otherwise []))
      - value: along_final(runway.threshold)

checks:
  faf_is_within_range:
    replaces: true
    cite: Vol 1 901
    says: The FAF is within 10 NM of the threshold or the landing area, even where the final ends at a point in space.
    let:
      range: max(final_end_station, along_final(runway.threshold if given(runway) else landing_centre))
    must: final_has_faf and range <= 10 NM
    else: A localizer final needs a FAF within 10 NM of the landing area; this one starts {range} from it.

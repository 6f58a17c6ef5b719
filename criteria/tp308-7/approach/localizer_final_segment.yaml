# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 903 and 904: one leg of a localizer final.
study: approach
for: segment
when: phase == "final" and (final_kind == "localizer" or given(protected_as))
cite: Vol 1 903
extends: final_segment

rules:
  area_end:
    replaces: true
    cite: Vol 1 903
    says: The area ends at the next fix. The last reaches the origin of the area, or a missed approach point past it.
    value: max(localizer_origin, last_final_station) if is_last_on_final else along_final(leg.end_position)

  clearance(obstacle):
    replaces: true
    cite: Vol 1 904
    says: The full clearance over W and X. Beyond them the surface rises one foot in seven.
    value: adjusted_final_clearance - into_secondary(obstacle) / 7

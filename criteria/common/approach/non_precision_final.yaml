# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The area of one leg of a non-precision final. Its ruleset gives `final_half_width(position)` and
# `final_secondary_width(position)`. A module that extends this gives `area_start`, the distance along the final course
# at which the area starts, and `width_changes`, the distances at which its edges bend. It also extends a level surface.
study: approach
template: true
extends: corridor_areas

rules:
  is_last_on_final:
    cite: areas
    says: Whether the leg ends at the missed approach point.
    value: leg == last(final_legs)

  area_end:
    cite: areas
    says: The area ends at the next fix. The last ends at the runway or the missed approach point, whichever is later.
    value: last_final_station if is_last_on_final else along_final(leg.end_position)

  centreline:
    cite: areas
    says: The part of the final approach course that the area is centred on.
    value: stretch(final_course_line, area_start, area_end)

  stations:
    cite: areas
    says: The ends of the area, and the places between them where its edges bend.
    value: '[0 NM] + [s - area_start for s in width_changes where area_start < s < area_end] + [area_end - area_start]'

  primary_half_widths:
    cite: areas
    says: The half-width of the primary area at each station.
    value: '[final_half_width(position_on(centreline, s)) for s in stations]'

  secondary_widths:
    cite: areas
    says: The width of the secondary area at each station.
    value: '[final_secondary_width(position_on(centreline, s)) for s in stations]'

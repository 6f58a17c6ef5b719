# yaml-language-server: $schema=../../../schemas/rules.schema.json
# One leg of a surveillance radar final. A module for segments that extends this gives `basic_clearance`.
study: approach
template: true
extends: [non_precision_final, surveillance_level_surface]
drops: [into_secondary, secondary_share]

rules:
  area_start:
    cite: areas
    says: The area starts where the fix may first be called.
    value: along_final(leg.start_position) - so_far(leg.previous_leg.early_fix_error)

  area_end:
    replaces: true
    cite: areas
    says: It ends at the next fix. The last ends at the runway, or where the missed approach point may last be called.
    cases:
      - when: is_last_on_final
        value: max(narrow_end_station, along_final(missed_approach_point) + so_far(leg.late_fix_error))
      - value: along_final(leg.end_position)

  width_changes:
    cite: areas
    says: Where the edges bend.
    value: final_width_changes

  adjusted_final_clearance:
    cite: level surface
    says: The clearance, with the additions for precipitous terrain, a remote altimeter setting and a long final.
    gives: ft
    value: >-
      basic_clearance + leg.precipitous_addition + so_far(final_altimeter_adjustment + long_final_adjustment_on(leg))

  primary_clearance(obstacle):
    cite: level surface
    says: It applies over the whole area.
    value: adjusted_final_clearance

  accuracy_row:
    cite: level surface
    says: The accuracy standard that applies.
    value: '"non-precision"'

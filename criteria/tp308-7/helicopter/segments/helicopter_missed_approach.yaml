# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 118 to 122: the missed approach from an MDA.
study: approach
for: missed_approach_segment
when: under_volume_5 and line in ["straight-in", "circling"]
cite: Vol 5 119
extends: missed_approach_from_mda
instead: true

rules:
  splay_length: {replaces: true, cite: Vol 5 118, says: The area is as wide as an airway after 7.5 NM., value: 7.5 NM}
  surface_slope: {replaces: true, cite: Vol 5 119, says: "The surface rises 20:1.", value: 1 / 20}
  secondary_slope: {replaces: true, cite: Vol 5 119, says: "A secondary surface rises 4:1.", value: 1 / 4}
  boundary_radius: {replaces: true, cite: Vol 5 120, says: The radius of the outer boundary of a turn., value: 1.3 NM}
  standard_gradient: {replaces: true, cite: Vol 1 279, says: The climb of a helicopter., value: 400 ft/NM}
  steepest_unapproved_gradient: {replaces: true, cite: Vol 1 279, says: More needs approval., value: 600 ft/NM}

  flight_path_radius:
    replaces: true
    cite: Vol 5 120
    says: The radius of the flight path in a turn.
    gives: NM
    value: 4000 ft
    examples: [{misprint: "66 NM, which has lost its decimal point. 170 prints 0.66 NM.", expect: 0.66 NM}]

  level_side_slope:
    replaces: true
    cite: Vol 5 119
    reading: >-
      The 4:1 is applied to the climbing surface only. Beside the level surface it would pass an obstacle that is above
      the missed approach altitude, so that keeps its 12:1.
    value: missed_approach_from_mda.secondary_slope

  lowest_turn_altitude:
    replaces: true
    cite: Vol 5 121
    says: No turn starts less than 400 ft above the landing area.
    reading: At a point in space, the 400 ft are above the surface where that is higher.
    value: max(landing_elevation, so_far(helicopter_datum)) + 400 ft

  early_turn_distance:
    replaces: true
    cite: Vol 5 122
    says: Where a straight climb comes before the turn, point B is abeam the MAP.
    value: 0 NM if has_section_1 else missed_approach_from_mda.early_turn_distance

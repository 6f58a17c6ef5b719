# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 250: the final segment. Each chapter's module applies to one `final_kind`, and gives `chapter_half_width`,
# `chapter_secondary_width`, `final_width_changes`, `basic_final_clearance(leg)` and `is_lined_up(category)`.
study: approach
for: procedure

rules:
  final_has_faf:
    cite: Vol 1 400
    says: Whether the final starts at a fix.
    let:
      reverses_overhead: any(l.path == "PI" and l.fix == facility for r in transitions + [final] for l in r.legs)
    cases:
      - when: not given(final_approach_fix)
        value: "false"
      - when: given(has_faf)
        value: has_faf
      - when: >-
          type in ["VOR", "NDB"] and reverses_overhead and facility_is_on_airport
          and final_approach_fix.fix_method == "unknown"
        assumes: >-
          Nothing identifies the final approach fix after a procedure turn over a facility on the airport, so the
          approach is taken to have none. State has_faf if it has.
        value: "false"
      - value: "true"

  facility_is_on_airport:
    cite: Vol 1 400
    says: Whether the facility is within a mile of the landing runway or, for circling only, of any runway.
    let:
      surface: track_between(runway.threshold, runway.end)
    cases:
      - when: given(runway)
        cite: Vol 1 400a
        value: distance_to(facility.position, surface) <= 1 NM
      - cite: Vol 1 400b
        value: distance_to(facility.position, usable_landing_surface) <= 1 NM

  teardrop_legs:
    cite: Vol 1 400
    says: The legs that end with a penetration turn.
    value: '[l for r in transitions + [final] for l in r.legs where l.course_reversal == "teardrop" otherwise false]'

  final_kind:
    cite: Vol 1 250
    says: Which chapter's final this is.
    gives: >-
      one of VOR, VOR without FAF, VOR teardrop, arc, NDB, NDB without FAF, NDB teardrop, DF, localizer, RNAV, other
    cases:
      - when: type == "RNAV" and count(final_legs) > 0
        value: '"RNAV"'
      - when: type not in ["VOR", "TACAN", "NDB", "DF", "LOC", "LOC-BC"] or count(final_legs) == 0
        value: '"other"'
      - when: type in ["LOC", "LOC-BC"]
        value: '"localizer"'
      - when: type == "DF"
        value: '"DF"'
      - when: final_is_an_arc
        value: '"arc"'
      - when: final_has_faf
        value: '"NDB" if type == "NDB" else "VOR"'
      - when: count(teardrop_legs) > 0
        value: '"NDB teardrop" if type == "NDB" else "VOR teardrop"'
      - value: '"NDB without FAF" if type == "NDB" else "VOR without FAF"'

  final_half_width(position):
    cite: Vol 1 250
    says: The half-width of the primary area of the final, abeam a position.
    gives: NM
    cases:
      - when: circles_from_localizer
        value: localizer_final.chapter_half_width(along_final(position))
      - value: if_applicable(chapter_half_width(along_final(position)), not_assessed("Vol 1 has no {type} final"))

  final_secondary_width(position):
    cite: Vol 1 250
    says: The width of its secondary area there.
    gives: NM
    cases:
      - when: circles_from_localizer
        value: localizer_final.chapter_secondary_width(along_final(position))
      - value: if_applicable(chapter_secondary_width(along_final(position)), not_assessed("Vol 1 has no {type} final"))

  last_final_segment:
    cite: Vol 1 250
    says: The segment that ends at the missed approach point.
    cases:
      - when: circles_from_localizer
        value: last(localizer_final_segments)
      - when: final_kind == "other"
        value: not_assessed("Vol 1 has no {type} final")
      - value: last([s for s in segments where s.phase == "final"])

  final_clearance:
    cite: Vol 1 250
    says: The primary clearance of the last final segment, with its adjustments.
    gives: ft
    value: last_final_segment.adjusted_final_clearance

  final_obstacle_altitude:
    cite: Vol 1 250
    says: The altitude that the last final segment requires, before rounding.
    gives: ft
    value: last_final_segment.unrounded_altitude

  allows_straight_in_for(category):
    cite: Vol 1 250
    says: Whether the alignment, the length and the descent allow straight-in minima to one category.
    gives: boolean
    cases:
      - when: not given(runway)
        value: "false"
      - when: final_kind == "other"
        value: not_assessed("Vol 1 has no {type} final")
      - value: is_lined_up(category) and if_applicable(descent_allows_straight_in, true)

  allows_straight_in:
    cite: Vol 1 250
    says: Whether they allow straight-in minima to any category.
    gives: boolean
    value: any(allows_straight_in_for(c) for c in categories)

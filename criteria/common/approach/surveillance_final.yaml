# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The course and the width of a surveillance radar final. A module for the procedure that extends this gives
# `half_width_at_range(range)`, `widest_range` (beyond which the width is constant) and `narrow_end_station`.
study: approach
template: true

rules:
  final_width_changes:
    cite: areas
    says: The width is worked out at the FAF, at the far end, and where the course comes within the widest range.
    let:
      course: stretch(final_course_line, 0 NM, narrow_end_station)
      crossings: '[along_final(p) for p in range_crossings(course, facility.position, widest_range)]'
    value: '[0 NM] + [s for s in crossings where 1 ft < s < narrow_end_station - 1 ft] + [narrow_end_station]'

  final_half_width(position):
    cite: areas
    says: Straight lines join those widths. Before the first and after the last, the width stays the same.
    gives: NM
    let:
      ranges: '[distance(facility.position, position_on(final_course_line, s)) for s in final_width_changes]'
    value: interpolate(along_final(position), final_width_changes, [half_width_at_range(r) for r in ranges])

  final_secondary_width(position):
    cite: areas
    says: There is no secondary area.
    gives: NM
    value: 0 NM

  final_clearance:
    cite: areas
    says: The clearance on the last leg, with its adjustments.
    report: true
    gives: ft
    value: last([s for s in segments where s.phase == "final"]).adjusted_final_clearance

  final_obstacle_altitude:
    cite: areas
    says: The altitude that the last leg requires, before rounding.
    gives: ft
    value: last([s for s in segments where s.phase == "final"]).unrounded_altitude

  is_on_centreline:
    cite: segments
    says: Whether the course is the extended runway centreline.
    reading: Up to 0.2 deg and 100 ft is taken as the rounding of published positions.
    value: given(runway) and final_runway_angle <= 0.2 deg and abs(centreline_offset(0 ft)) <= 100 ft

  allows_straight_in_for(category):
    cite: segments
    says: Whether the alignment and the descent allow straight-in minima.
    gives: boolean
    value: is_on_centreline and descent_allows_straight_in

  passes_airport_centre:
    cite: segments
    says: Whether the course passes through the airport reference point, to the same 100 ft.
    value: abeam(airport.position, final_course_line) <= 100 ft

checks:
  final_is_straight:
    cite: segments
    says: The final is one straight course from a fix.
    must: >-
      final_has_faf and not final_is_an_arc
      and all(abeam(l.end_position, track_between(final_track.start, final_track.end)) <= 100 ft for l in final_legs)
    else: A radar final must run straight from a final approach fix, or its area cannot be relied on.

  circling_final_crosses_airport:
    cite: segments
    says: A course that is not the runway centreline passes over the airport's centre or some of its landing surface.
    when: not is_on_centreline
    must: >-
      passes_airport_centre
      or meets(buffer(stretch(final_course_line, 0 NM, last_final_station + 5 NM), 100 ft), usable_landing_surface)
    else: The final approach course misses the airport reference point and every runway.

  circling_final_aims_at_centre:
    cite: segments
    says: It leaves the airport's centre only for an operational advantage.
    when: not is_on_centreline
    should: passes_airport_centre
    else: The course passes {abeam(airport.position, final_course_line)} from the airport reference point.

  straight_in_minima_are_aligned:
    cite: segments
    says: Straight-in minima are stated only for a course on the runway centreline.
    when: any(m.line == "straight-in" and gives_figures(m) for m in minima)
    must: is_on_centreline
    else: The final is not on the extended runway centreline, so it has only circling minima.

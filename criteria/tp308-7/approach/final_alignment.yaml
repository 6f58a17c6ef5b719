# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The alignment of a final with the runway, which chapters 4 to 7 and 9 state alike.
study: approach
for: procedure

rules:
  final_is_one_course:
    cite: Vol 1 250
    says: Whether the facility and the fixes of the final lie on one line, to within a degree or 500 ft.
    value: >-
      all(abeam(p, track_between(final_track.start, final_track.end))
      <= max(500 ft, distance(p, missed_approach_point) * tan(1 deg))
      for p in [facility.position] + [l.end_position for l in final_legs])

  aligned_as_off_airport:
    cite: Vol 1 513a(1)(a)
    says: The course meets the centreline at 30 deg or less, no more than 3,000 ft out from the threshold.
    value: final_runway_angle <= 30 deg and final_meets_centreline(0 ft, 3000 ft)

  aligned_as_on_airport:
    cite: Vol 1 513a(2)(a)
    says: It meets it at 30 deg or less, no more than 5,200 ft out, or lies within 500 ft of it 3,000 ft out.
    value: >-
      final_runway_angle <= 30 deg
      and (final_meets_centreline(0 ft, 5200 ft) or abs(centreline_offset(3000 ft)) <= 500 ft)

  final_crosses_airport:
    cite: Vol 1 513a(1)(b)
    says: Whether the course, carried on, passes over the landing area.
    reading: The landing area is what the runways enclose, and 100 ft round it for their width.
    value: >-
      meets(buffer(hull(usable_landing_surface), 100 ft),
      stretch(final_course_line, final_end_station - 1 NM, final_end_station + 5 NM))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, chapter 9: a localizer or back course final.
study: approach
for: procedure
when: final_kind == "localizer" or circles_from_localizer

rules:
  localizer_is_offset:
    cite: Vol 1 902
    says: Whether the course is not along the runway.
    reading: Up to 0.2 deg and 100 ft is taken as the rounding of published positions.
    value: not given(runway) or final_runway_angle > 0.2 deg or abs(centreline_offset(0 ft)) > 100 ft

  alignment_note:
    cite: Vol 1 902
    says: The note that an offset localizer is published with.
    when: given(runway) and localizer_is_offset
    report: true
    cases:
      - when: is_within_three_degrees
        value: '"Localizer offset {round_nearest(final_runway_angle, 0.1 deg)}."'
      - value: '"Localizer offset {round_nearest(final_runway_angle, 0.1 deg)}. Not aligned with the runway."'

  is_within_three_degrees:
    cite: Vol 1 902
    says: Whether the course is within 3 deg of the runway, to the nearest tenth.
    value: round_nearest(final_runway_angle, 0.1 deg) <= 3 deg

  is_lined_up(category):
    cite: Vol 1 902
    says: A localizer that is more than 3 deg from the runway is aligned like a VOR on the airport.
    reading: A course within 3 deg is held to the same, so that one that is parallel but far to the side is not aligned.
    value: aligned_as_on_airport

  localizer_origin:
    cite: Vol 1 903
    says: The area starts at the threshold or, for an offset localizer, at the facility.
    reading: >-
      Figure 9-75 is lost. The widths of an offset area are measured from the facility or the threshold, whichever
      makes them greater, and the area reaches that point.
    value: max(final_end_station, along_final(facility.position)) if localizer_is_offset else final_end_station

  final_width_changes:
    cite: Vol 1 903
    says: The area starts to widen 200 ft from its origin.
    value: '[localizer_origin - 200 ft]'

  chapter_half_width(station):
    cite: Vol 1 903
    says: The primary area is the W and X surfaces of Volume 3.
    takes: {station: NM}
    value: x_half_width(max(localizer_origin - station, 200 ft))

  chapter_secondary_width(station):
    cite: Vol 1 903
    says: The transitional surface is as wide as the Y surface.
    takes: {station: NM}
    value: y_half_width(max(localizer_origin - station, 200 ft)) - chapter_half_width(station)

  basic_final_clearance(leg):
    cite: Vol 1 904
    says: The clearance over the W and X surfaces.
    value: 250 ft

checks:
  faf_is_within_range:
    cite: Vol 1 901
    says: The final starts at a FAF within 10 NM of the threshold.
    must: final_has_faf and final_end_station <= 10 NM
    else: A localizer final needs a FAF within 10 NM of the runway; this one starts {final_end_station} from it.

  final_follows_the_localizer:
    cite: Vol 1 901
    says: The final is flown on the localizer's course.
    when: final_kind == "localizer"
    must: final_is_one_course
    else: The final is not one straight course to or from {facility}, so its area cannot be relied on.
    examples:
      - says: The localizer is over 2 NM to the side of the final.
        given: {type: LOC, facility: LOC, fixes: {LOC: 45.02N 075.05W, FAF: 44.9N 075W, MAP: 45N 075W},
          final: [{path: IF, fix: FAF, role: FAF}, {path: TF, fix: MAP, role: MAP}]}
        expect: fail

  back_course_is_narrow:
    cite: Vol 1 901
    says: A back course is at most 6 deg wide.
    when: type == "LOC-BC"
    must: facility.course_width <= 6 deg
    else: The course is {facility.course_width} wide; the maximum is 6 deg.

  back_course_is_aligned:
    cite: Vol 1 901
    says: A back course is within 3 deg of the runway, and its localizer is not offset.
    reading: The localizer is offset where its antenna is more than 100 ft from the extended centreline.
    when: type == "LOC-BC" and given(runway)
    must: is_within_three_degrees and abeam(facility.position, track_between(runway.threshold, runway.end)) <= 100 ft
    else: The back course is {final_runway_angle} from the runway, or its localizer is off the centreline.

  localizer_map_is_not_too_late:
    cite: Vol 1 907
    says: The missed approach point is no later than the threshold or, for circling only, the landing area.
    must: along_final(missed_approach_point) <= final_end_station + 0.01 NM
    else: The missed approach point is {along_final(missed_approach_point) - final_end_station} past the runway.

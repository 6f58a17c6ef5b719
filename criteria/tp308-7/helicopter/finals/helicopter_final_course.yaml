# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 116 and 117: a non-precision final ends at the landing area, or at the point in space.
study: approach
for: procedure
when: is_helicopter_non_precision or is_helicopter_par
cite: Vol 5 116
extends: final_course
instead: true

rules:
  final_end_station:
    replaces: true
    cite: Vol 5 116
    says: The distance along the final to the point abeam the landing area.
    cases:
      - when: point_in_space
        cite: Vol 5 117
        says: A point in space is the end of the final area.
        value: along_final(missed_approach_point)
      - value: along_final(landing_centre)

# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 116, 117 and Table 1-26: the alignment, the MAP and the least length of a non-precision final.
# 132a, 133a, 137, 140a, 142a, 155a and 174a all refer to 116, and 135, 143, 155c and 175 repeat 117.
study: approach
for: procedure
when: is_helicopter_non_precision
cite: Vol 5 116
extends: final_minima_checks
instead: true
drops: [final_suits_the_runway, straight_in_minima_are_authorized, circling_final_crosses_airport]

rules:
  straight_in_categories: {replaces: true, cite: Vol 5 103, says: All minima are straight-in., value: categories}

  landing_area_offset:
    cite: Vol 5 116a
    says: How far the centre of the landing area is from the final approach course.
    when: not point_in_space
    report: true
    gives: ft
    cases:
      - {when: final_is_an_arc, cite: Vol 5 137, value: "abeam(landing_centre, final_course_line)"}
      - {when: type == "ASR", cite: Vol 5 174a, value: "abeam(landing_centre, final_course_line)"}
      - value: abeam(landing_centre, final_course_line)

  map_is_near_the_landing_area:
    cite: Vol 5 117
    says: Whether the MAP is within 2,600 ft of the centre of the landing area.
    let:
      is_near: map_to_landing_area <= landing_range
    cases:
      - {when: 'type in ["VOR", "TACAN"]', cite: Vol 5 135, value: is_near}
      - {when: type == "NDB", cite: Vol 5 143, value: is_near}
      - {when: type == "ASR", cite: Vol 5 175, value: is_near}
      - {cite: Vol 5 155c, value: is_near}

checks:
  final_passes_through_the_landing_area:
    cite: Vol 5 116a
    says: The course should pass through the landing area.
    should: landing_area_offset <= max((heliport.width otherwise runway.width otherwise 0 ft) / 2, 25 ft)
    else: The course passes {landing_area_offset} from the centre of the landing area, which needs an advantage.

  final_passes_near_the_landing_area:
    cite: Vol 5 116a
    says: It passes within 2,600 ft of its centre.
    must: landing_area_offset <= landing_range
    else: The course passes {landing_area_offset} from the landing area. Realign it, or make it a point_in_space.

  map_is_not_past_the_landing_area:
    cite: Vol 5 117
    says: The MAP is no later than the last point within 2,600 ft of the landing area.
    when: not point_in_space
    must: map_is_near_the_landing_area or along_final(missed_approach_point) <= final_end_station
    else: The missed approach point is {map_to_landing_area} past the landing area; the maximum is {landing_range}.

  map_is_not_short_of_the_landing_area:
    cite: Vol 5 117
    says: An earlier MAP is allowed, with a visibility to match.
    reading: 135, 143 and 155c give the 2,600 ft with no exception. 117 makes one, and refers to their figure.
    when: not point_in_space and along_final(missed_approach_point) <= final_end_station
    should: map_is_near_the_landing_area
    else: The missed approach point is {map_to_landing_area} from the landing area, which sets the visibility.

  final_is_long_enough:
    cite: Vol 5 133b
    says: A final from a FAF has the length of Table 1-26. So also in 142b and 155b.
    when: final_kind in ["VOR", "NDB", "localizer"]
    let:
      least: least_helicopter_final(if_applicable(turn_over_facility, 0 deg))
    must: round_nearest(final_end_station, 0.01 NM) >= least
    else: The final is {final_end_station} long, and needs {least}.

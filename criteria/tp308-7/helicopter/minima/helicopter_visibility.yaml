# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 117, 127 and 128: the visibility, in place of Volume 1, 330 to 332 and 343.
study: approach
for: line_of_minima
when: under_volume_5 and line in ["straight-in", "ILS", "PAR"]
cite: Vol 5 127
extends: visibility
instead: true
drops: [visibility_for_height, standard_visibility, distance_short_of_threshold, own_visibility]

rules:
  visibility_for_map(range):
    cite: Vol 5 117
    says: A MAP that is more than 2,600 ft from the landing area needs that distance, to the next quarter mile.
    takes: {range: ft}
    gives: SM
    value: round_up(range, 0.25 SM) if range > landing_range else 0 SM
    examples:
      - {printed: true, given: {range: 3800 ft}, expect: 0.75 SM}
      - {given: {range: 2600 ft}, expect: 0.00 SM}

  decision_point_to_landing_area:
    cite: Vol 5 117
    says: The distance from where the glide slope comes down to the DA to the centre of the landing area.
    gives: ft
    value: decision_distance(published_altitude) - along(landing_centre, precision_course)

  visibility_without_lights:
    replaces: true
    cite: Vol 5 127
    says: The visibility before any credit for lights.
    cases:
      - when: has_decision_altitude
        cite: Vol 5 127b(2)
        reading: >-
          The sentence has lost words, and gives 1/4 SM. By 128 that is what remains after a credit of 1/4 SM for
          lights, so it is 1/2 SM without them. 117 does not except a MAP on a glide slope, so a distant one needs more.
        value: max(0.5 SM, visibility_for_map(decision_point_to_landing_area))
      - when: point_in_space
        cite: Vol 5 127c
        value: 1 SM
      - cite: Vol 5 127b(1)
        value: max(visibility_for_hal(height), visibility_for_map(map_to_landing_area))

  light_credit:
    replaces: true
    cite: Vol 5 128
    says: The approving authority may grant a quarter of a mile for approach lights.
    let:
      lights: heliport.approach_lights if given(heliport) else runway.approach_lights
    value: >-
      0.25 SM if given(light_credit_approval) and not point_in_space and (lights != "none" otherwise false) else 0 SM

  visibility:
    replaces: true
    cite: Vol 5 127
    says: The least visibility that may be published.
    value: visibility_without_lights - light_credit

  runway_visual_range:
    replaces: true
    cite: Vol 5 128
    says: The least runway visual range.
    cases:
      - when: point_in_space or not is_published or so_far(visibility) > 1 SM
        value: not_applicable("there is no runway visual range for this line")
      - when: has_decision_altitude and visibility <= 0.25 SM
        value: 1400 ft
      - reading: Only a precision approach is given a range for 1/4 SM. Another keeps that of 1/2 SM.
        value: comparable_range(max(visibility, 0.5 SM))

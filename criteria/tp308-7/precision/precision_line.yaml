# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.1 and 3.7: the ILS or PAR line of minima.
study: approach
for: line_of_minima
when: line in ["ILS", "PAR"]

rules:
  minimum_altitude:
    cite: Vol 3 3.7
    says: The lowest DA that may be published.
    report: true
    minimum: true
    gives: ft
    value: required_da(category)

  controlled_by:
    cite: Vol 3 3.7
    says: What sets that DA, on the data at hand.
    when: authorized(minimum_altitude)
    report: true
    cases:
      - when: so_far(minimum_altitude) > so_far(da_for_final(category))
        value: '"the missed approach"'
      - when: so_far(precision_final_segment.minimum_altitude) > round_up(precision_floor(category), 1 ft)
        value: '"the final segment"'
      - value: '"the least height"'

  lowest_missed_approach:
    cite: Vol 1 279
    says: Section 2 from the DA that the final allows.
    value: section_2_from(category, so_far(da_for_final(category)))

  climb_can_lower_the_da:
    cite: Vol 1 279
    says: Whether section 2 alone keeps the DA above that, and a climb gradient would clear it.
    value: >-
      category in precision_categories and section_2_is_known(category, so_far(da_for_final(category)))
      and count(section_1_from(so_far(da_for_final(category))).penetrations) == 0
      and count(lowest_missed_approach.penetrations) > 0 and authorized(lowest_missed_approach.required_gradient)

  lowest_minima_note:
    cite: Vol 1 279
    says: The climb that would allow the final's DA.
    when: climb_can_lower_the_da
    report: true
    value: >-
      "A DA of {so_far(da_for_final(category))} needs {so_far(lowest_missed_approach.required_gradient)} to
      {so_far(lowest_missed_approach.required_gradient_altitude)}."

checks:
  da_is_below_the_intercept:
    cite: Vol 3 3.8
    says: The glidepath has a DA, below the altitude at which it is joined.
    when: category in precision_categories
    must: published_altitude < intercept_altitude
    else: Category {category} has no DA below the intercept altitude of {intercept_altitude}.

  offset_course_meets_the_centreline:
    cite: Vol 3 3.1
    says: An offset course crosses the extended centreline 1,100 to 1,200 ft after the DA point.
    when: precision_is_offset and is_published
    let:
      decision: decision_distance(so_far(published_altitude))
    must: centreline_offset(decision - 1100 ft) * centreline_offset(decision - 1200 ft) <= 0 ft * 0 ft
    else: The DA point is {decision} out, and the course does not cross the centreline 1,100 to 1,200 ft after it.

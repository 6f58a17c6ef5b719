# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 167: the PAR line of minima.
study: approach
for: line_of_minima
when: is_helicopter_par and line == "PAR"
cite: Vol 5 167
extends: precision_line
instead: true
drops: [offset_course_meets_the_centreline]

rules:
  climb_can_lower_the_da:
    replaces: true
    cite: Vol 1 279
    value: >-
      authorized(da_for_final(category)) and section_2_is_known(category, so_far(da_for_final(category)))
      and count(lowest_missed_approach.penetrations) > 0 and authorized(lowest_missed_approach.required_gradient)

checks:
  da_is_below_the_intercept:
    replaces: true
    cite: Vol 5 167
    says: The approach has a DA, below the glide slope intercept.
    must: published_altitude < intercept_altitude
    else: There is no DA below the intercept altitude of {intercept_altitude}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 241 and 242: the table and the formulas of the intermediate segment.
study: approach

rules:
  same_course_tolerance:
    cite: Vol 1 242a
    says: The difference within which two courses are the same.
    reading: The text gives no tolerance. Courses are published in whole degrees, so up to 1 degree is no turn.
    value: 1 deg

  altitude_in_hundreds(altitude, clearing):
    cite: Vol 1 241
    calculator: Vol 1 241
    says: A chosen altitude goes to the nearest 100 ft, but never below the altitude that clears the obstacles.
    takes: {altitude: ft, clearing: ft}
    value: max(round_nearest(altitude, 100 ft), round_up(clearing, 100 ft))
    examples:
      - {given: {altitude: 749 ft, clearing: 700 ft}, expect: 700 ft, printed: true}
      - {given: {altitude: 750 ft, clearing: 700 ft}, expect: 800 ft, printed: true}
      - {given: {altitude: 749 ft, clearing: 701 ft}, expect: 800 ft}
      - {says: From 231., given: {altitude: 1549 ft, clearing: 1500 ft}, expect: 1500 ft, printed: true}
      - {says: From 231., given: {altitude: 1550 ft, clearing: 1500 ft}, expect: 1600 ft, printed: true}

  least_intermediate_length(angle, above_category_b):
    cite: Vol 1 242b(1)
    says: The least length for the angle at which the initial joins. Above 90 degrees this is Table 2-3.
    reading: A turn of more than 120 degrees, which 232a forbids, takes the last row.
    takes: {angle: deg, above_category_b: boolean}
    table:
      rows_by: angle
      rows:
        up to 90 deg: 6 NM if above_category_b else 5 NM
        above 90 deg to 96 deg: 6 NM
        above 96 deg to 102 deg: 7 NM
        above 102 deg to 108 deg: 8 NM
        above 108 deg to 114 deg: 9 NM
        above 114 deg: 10 NM
    examples:
      - {given: {angle: 90 deg, above_category_b: false}, expect: 5 NM}
      - {given: {angle: 90 deg, above_category_b: true}, expect: 6 NM}
      - {given: {angle: 96 deg, above_category_b: false}, expect: 6 NM}
      - {given: {angle: 97 deg, above_category_b: false}, expect: 7 NM}
      - {given: {angle: 120 deg, above_category_b: true}, expect: 10 NM}

  intermediate_gradient_limit(glide_slope):
    cite: Vol 1 242d
    says: The gradient of a glide slope of up to 3 degrees, in whole feet a mile (note 1).
    takes: {glide_slope: deg}
    gives: ft/NM
    value: round_down(tan(min(glide_slope, 3 deg)), 1 ft/NM)
    examples:
      - {given: {glide_slope: 2.75 deg}, expect: 291 ft/NM, printed: true}
      - {given: {glide_slope: 3.5 deg}, expect: 318 ft/NM}

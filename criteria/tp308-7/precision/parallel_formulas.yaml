# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendices 2 to 4: the widths of parallel approaches.
study: approach

rules:
  no_transgression_width:
    cite: Vol 3 App 2 7.3
    says: The width of the no transgression zone (NTZ), which lies midway between two courses.
    value: 2000 ft

  normal_zone_half_width(spacing):
    cite: Vol 3 App 2 7.4
    calculator: Vol 3 App 2 7.4
    says: Half of the normal operating zone (NOZ), from a course to the NTZ.
    takes: {spacing: ft}
    gives: ft
    value: (spacing - no_transgression_width) / 2
    examples:
      - {says: From 7.4.1., printed: true, given: {spacing: 4300 ft}, expect: 1150 ft}
      - {says: From 7.4.2., printed: true, given: {spacing: 5000 ft}, expect: 1500 ft}
      - {says: "From Appendix 3, 4.4.", printed: true, given: {spacing: 3400 ft}, expect: 700 ft}

  monitor_azimuth_accuracy:
    cite: Vol 3 App 3 3.0
    calculator: Vol 3 App 3 3.0
    says: The accuracy that the radar of a close parallel operation needs.
    gives: deg
    value: 0.001 rad
    examples:
      - {printed: true, expect: 0.057 deg}

  tailored_course_width(antenna_distance):
    cite: Vol 3 App 4 2.1
    calculator: Vol 3 App 4 2.1
    says: The whole width of a localizer course that reaches 350 ft to each side at the threshold.
    takes: {antenna_distance: ft}
    gives: deg
    value: 2 * atan2(350 ft, antenna_distance)
    examples:
      - {given: {antenna_distance: 10000 ft}, expect: 4.009 deg}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 1.2, 2.3.2, 2.8 and 3.9.3: design formulas that no check needs.
study: approach

rules:
  control_point_elevation(threshold_elevation, crossing_height):
    cite: Vol 3 1.2.8
    calculator: Vol 3 1.2.8
    says: The elevation of the flight path control point, over the threshold.
    takes: {threshold_elevation: ft, crossing_height: ft}
    value: threshold_elevation + crossing_height
    examples:
      - {given: {threshold_elevation: 1177 ft, crossing_height: 50 ft}, expect: 1227 ft}

  elevation_above_ellipsoid(elevation, geoid_height):
    cite: Vol 3 1.2.12
    calculator: Vol 3 1.2.12
    says: An elevation above sea level as a height above the WGS-84 ellipsoid.
    takes: {elevation: ft, geoid_height: ft}
    value: elevation + geoid_height
    examples:
      - {printed: true, given: {elevation: 1177 ft, geoid_height: -87.29 ft}, expect: 1089.71 ft}

  arc_intercept_angle(course, radial, same_side):
    cite: Vol 3 2.3.2
    calculator: Vol 3 2.3.2
    says: The angle at which an arc meets the final course, where the DME is on the aircraft's side of it or not.
    reading: The figures that name A and B are lost. They are taken as the outbound course and the DME's radial there.
    takes: {course: degM, radial: degM, same_side: boolean}
    value: 90 deg - abs(course - radial) if same_side else 90 deg + abs(course - radial)
    examples:
      - {printed: true, given: {course: 270 degM, radial: 285 degM, same_side: true}, expect: 75 deg}
      - {printed: true, given: {course: 270 degM, radial: 285 degM, same_side: false}, expect: 105 deg}

  alignment_point_with_ils(runway_length, localizer_distance):
    cite: Vol 3 2.8
    calculator: Vol 3 2.8 ILS
    says: The distance from the threshold to the flight path alignment point (FPAP), on a runway with an ILS.
    takes: {runway_length: ft, localizer_distance: ft}
    value: max(localizer_distance - 1000 ft, runway_length)
    examples:
      - {given: {runway_length: 8000 ft, localizer_distance: 9500 ft}, expect: 8500 ft}
      - {given: {runway_length: 8000 ft, localizer_distance: 8500 ft}, expect: 8000 ft}

  alignment_point_without_ils(runway_length):
    cite: Vol 3 2.8
    calculator: Vol 3 2.8 distance
    says: That distance on any other runway (Table 2-4).
    takes: {runway_length: ft}
    table:
      rows_by: runway_length
      rows:
        up to 9023 ft: 9023 ft
        above 9023 ft to 16185 ft: runway_length
        above 16185 ft: not_assessed("the approving agency places the FPAP of so long a runway")
    examples:
      - {given: {runway_length: 6000 ft}, expect: 9023 ft}
      - {given: {runway_length: 12000 ft}, expect: 12000 ft}

  alignment_point_splay(runway_length):
    cite: Vol 3 2.8
    calculator: Vol 3 2.8 splay
    says: The splay of the course (Table 2-4).
    takes: {runway_length: ft}
    table:
      rows_by: runway_length
      rows:
        up to 9023 ft: 2 deg
        above 9023 ft to 12366 ft: atan(350 ft / (runway_length + 1000 ft))
        above 12366 ft: 1.5 deg
    examples:
      - {printed: true, given: {runway_length: 9024 ft}, expect: 2.00 deg}
      - {printed: true, given: {runway_length: 12366 ft}, expect: 1.50 deg}

  alignment_point_course_width(runway_length):
    cite: Vol 3 2.8
    calculator: Vol 3 2.8 width
    says: The width of the course on each side of the threshold (Table 2-4).
    takes: {runway_length: ft}
    value: 350 ft if runway_length <= 12366 ft else tan(1.5 deg) * (runway_length + 1000 ft)
    examples:
      - {given: {runway_length: 15000 ft}, expect: 418.97 ft}

  climb_clearance_per_mile(height, distance):
    cite: Vol 3 3.9.3
    calculator: Vol 3 3.9.3
    says: The clearance that a climb over an obstacle gains in each mile.
    takes: {height: ft, distance: NM}
    gives: ft/NM
    value: 0.24 * height / (0.76 * distance)
    examples:
      - {says: The standard climb., printed: true, given: {height: 152 ft, distance: 1 NM}, expect: 48 ft/NM}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 3.1 and 3.2: where a search starts, and how it steps. These give first guesses only.

rules:
  secant_root(x1, error1, x2, error2):
    cite: Vol 2 App A 3.1
    says: The next value to try, where the line through the last two errors is zero.
    calculator: A-3.1
    reading: The listing is lost. The formula follows from the prose.
    takes: {x1: number, error1: number, x2: number, error2: number}
    cases:
      - when: error1 == error2
        value: not_assessed("two equal errors give no root")
      - value: x1 - error1 * (x2 - x1) / (error2 - error1)
    examples:
      - {given: {x1: 1, error1: -2, x2: 4, error2: 4}, expect: 2.000}
      - {given: {x1: 1, error1: 2, x2: 4, error2: 2}, expect: not assessed}

  arc_on_sphere(length):
    cite: Vol 2 App A 3.2
    says: The angle that a distance spans at the centre of the sphere.
    reading: The radius R is not given, and is taken as the r of chapter 2.
    takes: {length: NM}
    value: length / pbn_earth_radius * 1 rad

  spherical_course_crossing(first, first_bearing, second, second_bearing):
    cite: Vol 2 App A 3.2.1
    says: Roughly where the courses through two points cross.
    calculator: A-3.2.1
    reading: The side is found by its tangent, which gives the nearer crossing and the sign that the note asks for.
    takes: {first: position, first_bearing: degT, second: position, second_bearing: degT}
    let:
      a: first_bearing - bearing(first, second)
      b: bearing(second, first) - second_bearing
      c: arc_on_sphere(distance(first, second))
      side: atan(sin(c) * sin(b) / (sin(a) * cos(b) + cos(a) * sin(b) * cos(c)))
    value: moved(first, first_bearing, pbn_earth_radius * number(side, rad))
    examples:
      - says: The exact answer is that of test 1 of algorithm 4.1.
        given:
          first: 40.1734722222N 70.2126666667W
          first_bearing: 90.0 degT
          second: 42.0766111111N 68.2113055556W
          second_bearing: 187.0 degT
        expect: 40.1610655222N 68.5177852722W
        within: 10 m

  spherical_range_crossings(first, first_radius, second, second_radius):
    cite: Vol 2 App A 3.2.2
    says: Roughly where two circles cross, to the left and then to the right of the line of centres.
    calculator: A-3.2.2
    takes: {first: position, first_radius: NM, second: position, second_radius: NM}
    let:
      a: arc_on_sphere(positive_radius(second_radius))
      b: arc_on_sphere(positive_radius(first_radius))
      c: arc_on_sphere(distance(first, second))
      cosine: (cos(a) - cos(b) * cos(c)) / (sin(b) * sin(c))
    cases:
      - when: abs(cosine) > 1
        value: '[]'
      - value: '[moved(first, bearing(first, second) + side * acos(cosine), first_radius) for side in [-1, 1]]'
    examples:
      - {given: {first: 40N 070W, first_radius: 40 NM, second: 41N 070W, second_radius: -40 NM}, expect: not assessed}
      - says: The exact answer is that of test 3 of algorithm 4.2.
        given:
          first: 0.0000000000N 0.0000000000E
          first_radius: 150.0 NM
          second: 0.0000000000N 4.9910000000W
          second_radius: 150.0 NM
        expect: [0.0100260972S 2.4955000000W, 0.0100260972N 2.4955000000W]
        within: 10 m

  spherical_foot_on_course(start, azimuth, point):
    cite: Vol 2 App A 3.2.4
    says: Roughly the point of a course that is nearest to another point.
    calculator: A-3.2.4
    reading: The legend of signs is lost. A point behind the start has a negative distance.
    takes: {start: position, azimuth: degT, point: position}
    let:
      r: arc_on_sphere(distance(start, point))
      a: bearing(start, point) - azimuth
      y: asin(sin(r) * sin(a))
      x: acos(min(cos(r) / cos(y), 1))
    value: moved(start, azimuth, pbn_earth_radius * number(x if abs(a) <= 90 deg else -x, rad))
    examples:
      - says: The exact answer is that of test 2 of algorithm 5.1.
        given: {start: 40.1734722222N 70.2126666667W, azimuth: 62.0 degT, point: 42.0766111111N 68.2113055556W}
        expect: 41.1862846583N 67.6194885972W
        within: 10 m

  spherical_foot_on_line(start, end, point):
    cite: Vol 2 App A 3.2.5
    says: The same for the line through two points.
    calculator: A-3.2.5
    takes: {start: position, end: position, point: position}
    value: spherical_foot_on_course(start, bearing(start, end), point)
    examples:
      - says: The exact answer is that of test 2 of algorithm 5.1.
        given:
          start: 40.1734722222N 70.2126666667W
          end: 41.67350445N 66.28442014W
          point: 42.0766111111N 68.2113055556W
        expect: 41.1862846583N 67.6194885972W
        within: 10 m

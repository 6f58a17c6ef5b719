# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 4.1 to 4.4: where geodesics and arcs cross and touch.

records:
  touching_arc:
    fields: {centre: position, start: position, end: position, turn: left_or_right}

rules:
  geodesics_crossing(first, first_bearing, second, second_bearing):
    cite: Vol 2 App A 4.1.2
    says: Where the geodesics through two points cross, ahead or behind.
    calculator: A-4.1
    takes: {first: position, first_bearing: degT, second: position, second_bearing: degT}
    value: course_crossing(first, first_bearing, second, second_bearing)
    examples:
      - says: Test 1.
        printed: true
        given:
          first: 40.1734722222N 70.2126666667W
          first_bearing: 90.0 degT
          second: 42.0766111111N 68.2113055556W
          second_bearing: 187.0 degT
        expect: 40.1610655222N 68.5177852722W
        within: 0.01 m

  geodetic_circle(centre, radius):
    cite: Vol 2 App A 2.1.3
    says: A whole circle, clockwise from north.
    takes: {centre: position, radius: NM}
    value: geodetic_arc(centre, radius, 0 degT, 0 degT, "right")

  arcs_crossings(first, first_radius, second, second_radius):
    cite: Vol 2 App A 4.2.2
    says: Where two circles cross, clockwise from north round the first. Circles that touch give one point.
    calculator: A-4.2
    takes: {first: position, first_radius: NM, second: position, second_radius: NM}
    let:
      apart: distance(first, second)
      gap: apart - positive_radius(first_radius) - positive_radius(second_radius)
      # A circle round a pole cannot be drawn, but a range from its centre can be measured.
      round_second: range_crossings(geodetic_circle(second, second_radius), first, first_radius)
    cases:
      - when: abs(gap) <= geodetic_tolerance
        value: '[moved(first, bearing(first, second), first_radius)]'
      - when: apart + abs(first_radius - second_radius) <= geodetic_tolerance
        value: not_assessed("the two circles are the same")
      - when: assessed(geodetic_circle(first, first_radius))
        value: range_crossings(geodetic_circle(first, first_radius), second, second_radius)
      - value: sorted(p in round_second by mod(bearing(first, p) - 0 degT, 360 deg))
    examples:
      - says: The centres are 89,333.646 m apart, so the circles touch.
        given: {first: 40N 070W, first_radius: 20000 m, second: 40.6N 69.3W, second_radius: 69333.647 m}
        expect: [40.13469995N 69.84435697W]
      - {given: {first: 40N 070W, first_radius: 20 NM, second: 40N 070W, second_radius: 20 NM}, expect: not assessed}
      - {given: {first: 40N 070W, first_radius: 40 NM, second: 41N 070W, second_radius: -40 NM}, expect: not assessed}
      - says: Test 29.
        printed: true
        given:
          first: 90.0000000000N 70.2126666667E
          first_radius: 500.0 NM
          second: 78.0766111111N 68.2113055556E
          second_radius: 500.0 NM
        expect: [81.7089079528N 112.4403949000E, 81.7089079528N 23.9822162111E]
        within: 0.01 m
      - says: Test 3.
        printed: true
        given:
          first: 0.0000000000N 0.0000000000E
          first_radius: 150.0 NM
          second: 0.0000000000N 4.9910000000W
          second_radius: 150.0 NM
        expect: [0.0100260972S 2.4955000000W, 0.0100260972N 2.4955000000W]
        within: 0.01 m
      - says: Test 1.
        printed: true
        given:
          first: 40.1734722222N 70.2126666667W
          first_radius: 100.0 NM
          second: 52.0766111111N 68.2113055556W
          second_radius: 270.0 NM
        expect: []

  geodesic_arc_crossings(start, azimuth, centre, radius):
    cite: Vol 2 App A 4.3.2
    says: Where a geodesic crosses a circle, in order along the geodesic. One that touches it gives one point.
    calculator: A-4.3
    takes: {start: position, azimuth: degT, centre: position, radius: NM}
    let:
      nearest: projection_on_geodesic(start, azimuth, centre)
    cases:
      - when: abs(nearest.length - positive_radius(radius)) <= geodetic_tolerance
        value: '[nearest.foot]'
      - value: range_crossings(geodesic_near(start, azimuth, centre, radius), centre, radius)
    examples:
      - says: The centre is 111,044.261 m north of the start.
        given: {start: 40N 070W, azimuth: 90 degT, centre: 41N 070W, radius: 111044.265 m}
        expect: [40N 070W]
      - {given: {start: 40N 070W, azimuth: 90 degT, centre: 40N 070W, radius: -0.5 NM}, expect: not assessed}
      - says: Test 3.
        printed: true
        given:
          start: 40.0766111111N 68.2113055556W
          azimuth: 325.0 degT
          centre: 40.1734722222N 70.2126666667W
          radius: 100.0 NM
        expect: [39.9187503361N 68.0678314500W, 41.8186253556N 69.8522286472W]
        within: 0.01 m

  touching_arc_of(arc, radius):
    cite: Vol 2 App A 4.4.2
    says: The centre, the ends and the direction of an arc of less than a half turn.
    takes: {arc: track, radius: NM}
    let:
      is_right: bearing(arc.start, arc.end) - arc.start_bearing > 0 deg
    value: >-
      touching_arc(centre = position_on(arc, 0 NM, radius if is_right else -radius), start = arc.start, end = arc.end,
      turn = "right" if is_right else "left")

  arc_touching_geodesics(first, first_bearing, second, second_bearing, radius):
    cite: Vol 2 App A 4.4.2
    says: The arc of a radius from the course that leaves one point to the course that arrives at another.
    calculator: A-4.4
    takes: {first: position, first_bearing: degT, second: position, second_bearing: degT, radius: NM}
    let:
      corner: course_crossing(first, first_bearing, second, second_bearing)
      leaving: track_from(first, first_bearing, distance(first, corner))
      arriving: backwards(track_from(second, second_bearing + 180 deg, distance(second, corner)))
      arc: fillet(leaving, arriving, radius)
    cases:
      - when: arc.length < radius * number(180 deg, rad)
        value: touching_arc_of(arc, radius)
      - value: not_assessed("no arc of less than a half turn touches both courses")
    examples:
      - says: Test 1.
        printed: true
        given:
          first: 40.1734722222N 70.2126666667W
          first_bearing: 90.0 degT
          second: 42.0766111111N 68.2096388889W
          second_bearing: 7.0 degT
          radius: 75.0 NM
        expect:
          centre: {value: 41.4240460306N 69.9880669278W, within: 0.01 m}
          start: {value: 40.1732623028N 69.9921913250W, within: 0.01 m}
          end: {value: 41.2852886306N 68.3384441333W, within: 0.01 m}
          turn: left
      - says: Test 7.
        printed: true
        given:
          first: 40.1734722222N 70.2126666667W
          first_bearing: 35.0 degT
          second: 42.0766111111N 68.2096388889W
          second_bearing: 45.0 degT
          radius: 50.0 NM
        expect:
          centre: {value: 40.9635175611N 68.1224646333W, within: 0.01 m}
          start: {value: 41.4545296667N 69.0148335028W, within: 0.01 m}
          end: {value: 41.5509838806N 68.9065637417W, within: 0.01 m}
          turn: right

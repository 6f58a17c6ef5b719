# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 5.1 to 5.4: perpendiculars and tangents.

records:
  projected_point:
    fields: {foot: position, azimuth: degT, length: NM}
  square_tangent:
    fields: {foot: position, contact: position}

rules:
  projection_to(point, foot):
    cite: Vol 2 App A 5.1.2
    says: The foot of a perpendicular, with its azimuth and distance from the point.
    takes: {point: position, foot: position}
    value: projected_point(foot = foot, azimuth = bearing(point, foot), length = distance(point, foot))

  projection_on_geodesic(start, azimuth, point):
    cite: Vol 2 App A 5.1.2
    says: The point of a geodesic that is nearest to another point, ahead of its start or behind.
    calculator: A-5.1
    takes: {start: position, azimuth: degT, point: position}
    let:
      line: track_from(start, azimuth, 1 NM)
    value: projection_to(point, position_on(line, along(point, line)))
    examples:
      - says: Test 2.
        printed: true
        given: {start: 40.1734722222N 70.2126666667W, azimuth: 62.0 degT, point: 42.0766111111N 68.2113055556W}
        expect:
          foot: {value: 41.1862846583N 67.6194885972W, within: 0.01 m}
          azimuth: {value: 153.29737 degT, within: 0.00002 deg}
          length: 59.66462 NM

  projection_on_locus(line, point):
    cite: Vol 2 App A 5.2.2
    says: The point of a locus that is nearest to another point.
    calculator: A-5.2
    takes: {line: stated_locus, point: position}
    value: projection_to(point, locus_foot(drawn_locus(line), point))
    examples:
      - says: Test 3.
        printed: true
        given:
          line:
            start: 40.1734722222N 70.2126666667W
            end: 42.7687386611N 67.4269171056W
            start_offset: 1.0 NM
            end_offset: 2.0 NM
          point: 42.0766111111N 68.2096388889W
        expect:
          foot: {value: 42.0544285333N 68.1736738972W, within: 0.01 m}
          azimuth: {value: 129.60401 degT, within: 0.00002 deg}
          length: 2.08646 NM

  tangent_points_from(point, centre, radius):
    cite: Vol 2 App A 5.3.2
    says: Where the tangents from a point touch a circle, the left one first. On it there is one, and inside none.
    calculator: A-5.3
    takes: {point: position, centre: position, radius: NM}
    cases:
      - when: abs(distance(point, centre) - positive_radius(radius)) <= geodetic_tolerance
        value: '[point]'
      - when: distance(point, centre) < radius
        value: '[]'
      - value: '[tangent(point, 0 NM, centre, side * radius).end for side in [1, -1]]'
    examples:
      - says: The centre is 111,044.261 m north of the point.
        given: {point: 40N 070W, centre: 41N 070W, radius: 111044.265 m}
        expect: [40N 070W]
      - {given: {point: 40N 070W, centre: 41N 070W, radius: -5 NM}, expect: not assessed}
      - says: Test 2.
        printed: true
        given: {point: 40.0766111111N 67.2096388889W, centre: 40.1734722222N 70.2126666667W, radius: 100.0 NM}
        expect: [38.9808332750N 68.7055359917W, 41.2840476361N 68.5770810694W]
        within: 0.01 m
      - says: Test 1.
        printed: true
        given: {point: 40.0766111111N 68.2096388889W, centre: 40.1734722222N 70.2126666667W, radius: 100.0 NM}
        expect: []

  arc_projection_on_geodesic(start, azimuth, centre, radius):
    cite: Vol 2 App A 5.4.2
    says: The two perpendiculars to a geodesic that touch a circle, in order along the geodesic.
    calculator: A-5.4
    takes: {start: position, azimuth: degT, centre: position, radius: NM}
    value: '[square_tangent(foot = t.start, contact = t.end) for t in square_tangents(start, azimuth, centre, radius)]'
    examples:
      - says: Test 1.
        printed: true
        given:
          start: 40.0766111111N 65.2113055556W
          azimuth: 350.0 degT
          centre: 40.1734722222N 70.2126666667W
          radius: 50.0 NM
        expect:
          - {foot: 40.1091137750N 65.2187695667W, contact: 39.3612329472N 69.9673553972W}
          - {foot: 41.7542841694N 65.6064038722W, contact: 40.9846982500N 70.4659244778W}
        within: 0.01 m

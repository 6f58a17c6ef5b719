# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 3.9 to 3.12: a locus, which runs beside a geodesic. Its offsets are positive to the right.

records:
  stated_locus:
    fields:
      start: {type: position, required: true, says: The start of its geodesic.}
      end: {type: position, required: true}
      start_offset: {type: NM, required: true}
      end_offset: {type: NM, required: true}

rules:
  drawn_locus(line):
    cite: Vol 2 App A 2.1.4
    says: The locus itself.
    takes: {line: stated_locus}
    value: locus_beside(line.start, line.end, line.start_offset, line.end_offset)

  locus_station(line, point):
    cite: Vol 2 App A 3.9.2
    says: How far along the locus's geodesic a point lies.
    takes: {line: stated_locus, point: position}
    value: along(point, track_between(line.start, line.end))

  locus_offset(line, station):
    cite: Vol 2 App A 3.9.2
    says: The distance from the geodesic to the locus, at a distance along the geodesic.
    calculator: A-3.9
    takes: {line: stated_locus, station: NM}
    gives: NM
    let:
      length: distance(line.start, line.end)
    cases:
      - when: length == 0 NM
        value: 0 NM
      - value: line.start_offset + station / length * (line.end_offset - line.start_offset)
    examples:
      - says: The geodesic is 20 NM long.
        given:
          line:
            start: 42.9097222222N 70.8594444444W
            end: 42.9088236694N 70.4058621472W
            start_offset: 2.0 NM
            end_offset: 2.2 NM
          station: 5 NM
        expect: 2.05000 NM

  locus_point_abeam(line, point):
    cite: Vol 2 App A 3.10.2
    says: The point of the locus that is abeam a point of its geodesic.
    calculator: A-3.10
    takes: {line: stated_locus, point: position}
    cases:
      - when: is_on_geodesic(line.start, line.end, point, 2)
        value: locus_point(drawn_locus(line), locus_station(line, point))
      - value: not_assessed("the point is not on the geodesic")
    examples:
      - says: Test 4 of algorithm 3.12.
        printed: true
        given:
          line:
            start: 42.9097222222N 70.8594444444W
            end: 42.9088236694N 70.4058621472W
            start_offset: 2.0 NM
            end_offset: 2.2 NM
          point: 42.9097167750N 70.8241283000W
        expect: 42.8761150361N 70.8241474722W
        within: 0.01 m

  is_on_locus(line, point):
    cite: Vol 2 App A 3.11.2
    says: Whether a point is on a locus, between its ends.
    calculator: A-3.11
    takes: {line: stated_locus, point: position}
    let:
      station: locus_station(line, point)
    value: >-
      -geodetic_tolerance <= station <= distance(line.start, line.end) + geodetic_tolerance
      and distance(point, locus_point(drawn_locus(line), station)) <= geodetic_tolerance
    examples:
      - says: Test 1.
        printed: true
        given:
          line:
            start: 42.9097222222N 70.8594444444W
            end: 42.9088236694N 70.4058621472W
            start_offset: -0.5 NM
            end_offset: -0.5 NM
          point: 42.9180560417N 70.8398009167W
        expect: true
      - says: The point is on the geodesic, 2 NM from the locus.
        given:
          line:
            start: 42.9097222222N 70.8594444444W
            end: 42.9088236694N 70.4058621472W
            start_offset: 2.0 NM
            end_offset: 2.2 NM
          point: 42.9097167750N 70.8241283000W
        expect: false

  course_of_locus(line, point):
    cite: Vol 2 App A 3.12.2
    says: The course of a locus at one of its points.
    calculator: A-3.12
    takes: {line: stated_locus, point: position}
    cases:
      - when: is_on_locus(line, point)
        value: locus_course(drawn_locus(line), locus_station(line, point))
      - value: not_assessed("the point is not on the locus")
    examples:
      - says: Test 4.
        printed: true
        given:
          line:
            start: 42.9097222222N 70.8594444444W
            end: 42.9088236694N 70.4058621472W
            start_offset: 2.0 NM
            end_offset: 2.2 NM
          point: 42.8761150361N 70.8241474722W
        expect: 90.59697 degT
        within: 0.00001 deg

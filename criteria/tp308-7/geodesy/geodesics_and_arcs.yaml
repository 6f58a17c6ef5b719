# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 3.3 to 3.8: geodesics and arcs on the WGS-84 ellipsoid. The library finds the same answers as
# the printed steps by its own iteration. An arc of orientation +1 turns left. "Test" names a row of section 7.0.

records:
  geodesic_measures:
    fields: {length: NM, azimuth: degT, reverse_azimuth: degT}

rules:
  geodetic_tolerance:
    cite: Vol 2 App A 3.3
    says: Two points this close are the same.
    reading: The tolerances tol and eps belong to the printed iteration. The accuracy that they serve is taken instead.
    value: 0.01 m

  geodesic_near(start, azimuth, place, reach):
    cite: Vol 2 App A 2.1.2
    says: As much of an endless geodesic as can lie within a reach of a place.
    takes: {start: position, azimuth: degT, place: position, reach: NM}
    let:
      line: track_from(start, azimuth, 1 NM)
    value: stretch(line, along(place, line) - reach - 1 NM, along(place, line) + reach + 1 NM)

  positive_radius(radius):
    cite: Vol 2 App A 2.1.3
    says: The radius of an arc, which is greater than zero.
    takes: {radius: NM}
    value: radius if radius > 0 NM else not_assessed("an arc needs a radius greater than zero")

  geodetic_arc(centre, radius, start_azimuth, end_azimuth, turn):
    cite: Vol 2 App A 2.1.3
    says: An arc between two azimuths from its centre. Equal azimuths give the whole circle.
    takes: {centre: position, radius: NM, start_azimuth: degT, end_azimuth: degT, turn: left_or_right}
    let:
      reach: positive_radius(radius)
    value: arc_track(centre, moved(centre, start_azimuth, reach), moved(centre, end_azimuth, reach), turn)

  geodetic_direct(start, azimuth, length):
    cite: Vol 2 App A 3.4.1
    says: The point at an azimuth and a distance from another.
    calculator: A-3.4.1
    takes: {start: position, azimuth: degT, length: NM}
    value: moved(start, azimuth, length)
    examples:
      - says: Test 1.
        printed: true
        given: {start: 40.1734722222N 70.2126666667W, azimuth: 90.0 degT, length: 200.0 NM}
        expect: 40.0918808306N 65.8675615500W
        within: 0.01 m

  geodetic_inverse(start, end):
    cite: Vol 2 App A 3.4.2
    says: The distance between two points, and the azimuth of each from the other.
    calculator: A-3.4.2
    takes: {start: position, end: position}
    value: >-
      geodesic_measures(length = distance(start, end), azimuth = bearing(start, end),
      reverse_azimuth = bearing(end, start))
    examples:
      - says: Test 1.
        printed: true
        given: {start: 40.1734722222N 70.2126666667W, end: 40.0918808306N 65.8675615500W}
        expect: {length: 200.00000 NM, azimuth: 90.00000 degT, reverse_azimuth: 272.80147 degT}

  azimuth_off_geodesic(start, end, point, angle):
    cite: Vol 2 App A 3.5.2
    says: The azimuth of a line that leaves a point of a geodesic at an angle to it, positive to the right.
    calculator: A-3.5
    takes: {start: position, end: position, point: position, angle: deg}
    let:
      line: track_between(start, end)
    cases:
      - when: is_on_geodesic(start, end, point, 2)
        value: bearing_on(line, along(point, line)) + angle
      - value: not_assessed("the point is not on the geodesic")
    examples:
      - says: Inverse test 1 arrives on 92.80147 degrees.
        given:
          start: 40.1734722222N 70.2126666667W
          end: 40.0918808306N 65.8675615500W
          point: 40.0918808306N 65.8675615500W
          angle: 90 deg
        expect: 182.80147 degT

  is_on_geodesic(start, end, point, length_code):
    cite: Vol 2 App A 3.6.2
    says: Whether a point is on a geodesic. Length code 0 stops at both ends, 1 runs past the end, and 2 past both.
    calculator: A-3.6
    takes: {start: position, end: position, point: position, length_code: number}
    let:
      line: track_between(start, end)
      station: along(point, line)
    cases:
      - when: length_code not in [0, 1, 2]
        value: not_assessed("the length code is 0, 1 or 2")
      - value: >-
          abeam(point, line) <= geodetic_tolerance and (length_code == 2 or station >= -geodetic_tolerance)
          and (length_code > 0 or station <= line.length + geodetic_tolerance)
    examples:
      - says: Test 1.
        printed: true
        given:
          start: 40.1734722222N 70.2126666667W
          end: 42.0766111111N 68.2096388889W
          point: 41.5412678250N 68.7887417167W
          length_code: 0
        expect: true
      - says: Test 10.
        printed: true
        given:
          start: 42.0766111111N 68.2096388889W
          end: 40.1734722222N 70.2126666667W
          point: 38.7882777778N 69.1973888889W
          length_code: 0
        expect: false

  is_on_arc(centre, radius, start_azimuth, end_azimuth, turn, point):
    cite: Vol 2 App A 3.7.2
    says: Whether a point is on an arc, between its ends.
    calculator: A-3.7
    takes: {centre: position, radius: NM, start_azimuth: degT, end_azimuth: degT, turn: left_or_right, point: position}
    let:
      arc: geodetic_arc(centre, radius, start_azimuth, end_azimuth, turn)
    value: >-
      abs(distance(centre, point) - radius) <= geodetic_tolerance
      and -geodetic_tolerance <= along(point, arc) <= arc.length + geodetic_tolerance
      and abeam(point, arc) <= geodetic_tolerance
    examples:
      - says: Test 1.
        printed: true
        given:
          centre: 40.1734722222N 70.2126666667W
          radius: 100.0 NM
          start_azimuth: 90.0 degT
          end_azimuth: 100.0 degT
          turn: right
          point: 39.9202352667N 68.0675105444W
        expect: true
      - says: Test 3.
        printed: true
        given:
          centre: 40.1734722222N 70.2126666667W
          radius: 100.0 NM
          start_azimuth: 100.0 degT
          end_azimuth: 90.0 degT
          turn: left
          point: 40.4503554083N 68.0641197611W
        expect: false

  geodetic_arc_length(centre, radius, start_azimuth, end_azimuth, turn):
    cite: Vol 2 App A 3.8.2
    says: The length of an arc.
    calculator: A-3.8
    takes: {centre: position, radius: NM, start_azimuth: degT, end_azimuth: degT, turn: left_or_right}
    gives: NM
    value: geodetic_arc(centre, radius, start_azimuth, end_azimuth, turn).length
    examples:
      - says: Test 2.
        printed: true
        given:
          centre: 38.2236388889N 77.9065000000W
          radius: 5.0 NM
          start_azimuth: 91.0 degT
          end_azimuth: 226.0 degT
          turn: left
        expect: 19.634947 NM
        within: 0.01 m
      - given: {centre: 40N 070W, radius: -5 NM, start_azimuth: 0 degT, end_azimuth: 90 degT, turn: left}
        expect: not assessed
      - says: Test 15.
        printed: true
        given:
          centre: 30.5714388889N 105.6807500000W
          radius: 4.0 NM
          start_azimuth: 30.0 degT
          end_azimuth: 340.0 degT
          turn: right
        expect: 21.642078 NM
        within: 0.01 m

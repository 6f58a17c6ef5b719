# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 6.0 to 6.3: closed formulas.

rules:
  wgs84_semi_major_axis: {cite: Vol 2 App A 6.1, says: The a of the WGS-84 ellipsoid., value: 6378137 m}

  wgs84_eccentricity_squared:
    cite: Vol 2 App A 6.1
    says: The square of its eccentricity, from its flattening.
    let:
      f: 1 / 298.257223563
    value: f * (2 - f)

  prime_vertical_radius(latitude):
    cite: Vol 2 App A 6.1
    says: The radius of curvature N.
    takes: {latitude: deg}
    value: wgs84_semi_major_axis / sqrt(1 - wgs84_eccentricity_squared * sin(latitude)^2)

  arc_extent(start_azimuth, end_azimuth, turn):
    cite: Vol 2 App A 6.01
    says: The angle that an arc spans. It is positive to the left, and a whole circle is always positive.
    calculator: A-6.0
    takes: {start_azimuth: degT, end_azimuth: degT, turn: left_or_right}
    cases:
      - when: abs(start_azimuth - end_azimuth) < 0.000000001 rad
        value: 360 deg
      - when: turn == "left"
        value: mod(start_azimuth - end_azimuth, 360 deg)
      - value: -mod(end_azimuth - start_azimuth, 360 deg)
    examples:
      - {given: {start_azimuth: 91 degT, end_azimuth: 226 degT, turn: left}, expect: 225 deg}
      - {given: {start_azimuth: 350 degT, end_azimuth: 20 degT, turn: right}, expect: -30 deg}
      - {given: {start_azimuth: 20 degT, end_azimuth: 20 degT, turn: right}, expect: 360 deg}

  earth_centred_coordinates(point):
    cite: Vol 2 App A 6.1
    says: The earth-centred, earth-fixed (ECEF) x, y and z of a point on the ellipsoid.
    calculator: A-6.1
    takes: {point: position}
    let:
      n: prime_vertical_radius(point.latitude)
    value: >-
      [n * cos(point.latitude) * cos(point.longitude), n * cos(point.latitude) * sin(point.longitude),
      n * (1 - wgs84_eccentricity_squared) * sin(point.latitude)]
    examples:
      - {given: {point: 40N 070W}, expect: [1673404.555 m, -4597641.227 m, 4077985.572 m]}

  signed_azimuth_difference(first, second):
    cite: Vol 2 App A 6.2
    says: The first azimuth less the second, from -180 degrees to below 180.
    calculator: A-6.2
    takes: {first: degT, second: degT}
    value: mod(first - second + 180 deg, 360 deg) - 180 deg
    examples:
      - {given: {first: 10 degT, second: 350 degT}, expect: 20 deg}
      - {given: {first: 270 degT, second: 90 degT}, expect: -180 deg}

  approximate_arc_length(centre, radius, start_azimuth, end_azimuth, turn):
    cite: Vol 2 App A 6.3
    says: The length of an arc on the sphere that fits best at its centre. It is good to 1 cm up to a radius of 300 NM.
    calculator: A-6.3
    reading: The exponent in M is printed as 2. The meridian radius has 3/2, which also gives the printed results.
    takes: {centre: position, radius: NM, start_azimuth: degT, end_azimuth: degT, turn: left_or_right}
    gives: NM
    let:
      e2: wgs84_eccentricity_squared
      meridian: wgs84_semi_major_axis * (1 - e2) / (1 - e2 * sin(centre.latitude)^2)^1.5
      sphere: sqrt(meridian * prime_vertical_radius(centre.latitude))
      angle: number(abs(arc_extent(start_azimuth, end_azimuth, turn)), rad)
    value: angle * sphere * sin(positive_radius(radius) / sphere * 1 rad)
    examples:
      - given: {centre: 40N 070W, radius: -5 NM, start_azimuth: 0 degT, end_azimuth: 90 degT, turn: left}
        expect: not assessed
      - says: Test 2.
        printed: true
        given:
          centre: 38.2236388889N 77.9065000000W
          radius: 5.0 NM
          start_azimuth: 91.0 degT
          end_azimuth: 226.0 degT
          turn: left
        expect: 19.634947 NM
      - says: Test 4.
        printed: true
        given:
          centre: 38.2236388889N 77.9065000000W
          radius: 50.0 NM
          start_azimuth: 0.0 degT
          end_azimuth: 0.0 degT
          turn: left
        expect: 314.148211 NM

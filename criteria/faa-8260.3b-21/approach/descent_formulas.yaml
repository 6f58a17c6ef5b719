# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 252 and 253a: a path that keeps one angle to the curved earth.
study: approach

rules:
  earth_radius:
    cite: 252a
    says: The mean radius of the earth.
    value: 20890537 ft

  exact_descent_angle(altitude, base, run):
    cite: 252a
    says: The angle from an altitude down to a base, which is the threshold crossing altitude or the circling MDA.
    takes: {altitude: ft, base: ft, run: ft}
    value: atan(ln((earth_radius + altitude) / (earth_radius + base)) * earth_radius / max(run, 1 ft))
    examples:
      - {says: From 252b., given: {altitude: 2900 ft, base: 1320 ft, run: 29043.83 ft},
        expect: 3.11354 deg, printed: true}

  descent_angle(altitude, base, run):
    cite: 252a
    says: That angle to the nearest hundredth of a degree.
    takes: {altitude: ft, base: ft, run: ft}
    value: round_nearest(exact_descent_angle(altitude, base, run), 0.01 deg)
    examples:
      - {given: {altitude: 2600 ft, base: 1058 ft, run: 29420.537 ft}, expect: 3.000 deg, printed: true}

  descent_distance_to(altitude, base, angle):
    cite: 252a(1)
    says: How far from the end point a path at this angle reaches an altitude.
    reading: The formula has lost its factor r. Its own example restores it.
    calculator: 14-5
    takes: {altitude: ft, base: ft, angle: deg}
    gives: ft
    value: earth_radius * ln((earth_radius + altitude) / (earth_radius + base)) / tan(angle)
    examples:
      - {given: {altitude: 2600 ft, base: 1058 ft, angle: 3 deg}, expect: 29420.537 ft, printed: true}

  path_altitude(run, base, angle):
    cite: 252c
    says: The altitude of the path at a distance from the end point.
    takes: {run: ft, base: ft, angle: deg}
    gives: ft
    value: exp(run * tan(angle) / earth_radius) * (earth_radius + base) - earth_radius
    examples:
      - {says: From 252a., given: {run: 29420.537 ft, base: 1058 ft, angle: 3 deg}, expect: 2600.00 ft}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, chapters 2 and 3: the constants, tolerances and definitions that the other chapters use.
module: pbn_conventions

rules:
  pbn_earth_radius:
    cite: Vol 2 2.1.4b
    says: The radius of the sphere on which heights are worked out, called r in the formulas.
    value: 20890537 ft

  rnav_along_track_tolerance(receiver_mode):
    cite: Vol 2 2.1.8
    says: Table 2-2-1. The along-track tolerance (ATT) of a fix. En route means more than 30 NM from the airport.
    calculator: 2-2-1
    takes: {receiver_mode: "one of en-route, terminal, final, WAAS"}
    table:
      rows_by: receiver_mode
      rows: {en-route: 2 NM, terminal: 1 NM, final: 0.3 NM, WAAS: 40 m}
    examples:
      - {given: {receiver_mode: terminal}, expect: 1.0 NM}
      - {given: {receiver_mode: WAAS}, expect: 131.23 ft}

  documented_glidepath_angle(angle):
    cite: Vol 2 2.1.1
    says: Only a final result is rounded. A glidepath angle goes up to the next hundredth of a degree (2.1.2f).
    calculator: 2.1.1
    takes: {angle: deg}
    value: round_up(angle, 0.01 deg)
    examples: [{given: {angle: 3.04178 deg}, expect: 3.05 deg, printed: true}]

  documented_course_width(width):
    cite: Vol 2 2.1.2h
    says: The course width at the threshold goes to the nearest quarter of a metre.
    takes: {width: m}
    gives: m
    value: round_nearest(width, 0.25 m)
    examples: [{given: {width: 350 ft}, expect: 106.75 m, printed: true}]

  documented_length_offset(offset):
    cite: Vol 2 2.1.2i
    says: The length offset goes to the nearest 8 m.
    takes: {offset: m}
    gives: m
    value: round_nearest(offset, 8 m)
    examples: [{given: {offset: 1000 ft}, expect: 304 m}]

  pbn_round(a, places):
    cite: Vol 2 2.1.3
    says: The volume's round(a, f). A tie goes up.
    calculator: 2.1.3 round
    takes: {a: number, places: number}
    value: round_nearest(a, 10^(-places))
    examples:
      - {given: {a: 6.2354, places: 2}, expect: 6.24, within: 0.000001, printed: true}
      - {given: {a: 10.5645, places: 3}, expect: 10.565, within: 0.000001, printed: true}
      - {given: {a: 5241.499, places: 0}, expect: 5241, within: 0.000001, printed: true}
      - {given: {a: 5241.5001, places: 0}, expect: 5242, within: 0.000001, printed: true}

  pbn_floor_and_ceiling(a):
    cite: Vol 2 2.1.3
    says: The volume's floor(a) and ceiling(a), which go towards minus and plus infinity.
    calculator: 2.1.3 floor and ceiling
    takes: {a: number}
    value: '[round_down(a, 1), round_up(a, 1)]'
    examples:
      - {given: {a: 2.3}, expect: [2, 3], printed: true}
      - {given: {a: -2.3}, expect: [-3, -2], printed: true}

  pbn_min_and_max(x, y):
    cite: Vol 2 2.1.3
    says: The volume's min(x, y) and max(x, y), which keep their signs.
    calculator: 2.1.3 min and max
    takes: {x: number, y: number}
    value: '[min(x, y), max(x, y)]'
    examples:
      - {given: {x: -3, y: -5}, expect: [-5, -3], printed: true}
      - {given: {x: 3, y: 5}, expect: [3, 5], printed: true}

  pbn_feet_in(miles):
    cite: Vol 2 2.1.3
    says: A mile is exactly 1,852 m, and a foot 0.3048 m. Their quotient is the fpnm of the formulas.
    calculator: 2.1.3 fpnm
    takes: {miles: NM}
    gives: ft
    value: miles
    examples: [{given: {miles: 1 NM}, expect: 6076.115486 ft}]

  pbn_departure_reference_point(runway_start, runway_end):
    cite: Vol 2 3.2.20
    says: The departure reference point (DRP) is on the centreline, 2,000 ft from the start of the runway.
    calculator: 3.2.20
    takes: {runway_start: position, runway_end: position}
    value: position_on(track_between(runway_start, runway_end), 2000 ft)
    examples: [{given: {runway_start: 0N 040W, runway_end: 0.03N 040W}, expect: 0.005513N 040W}]

  pbn_ground_point_of_intercept(crossing_height, angle):
    cite: Vol 2 3.2.44
    says: How far past the threshold the glidepath meets the approach surface baseline (GPI).
    calculator: 3.2.44
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: crossing_height / tan(angle)
    examples: [{given: {crossing_height: 50 ft, angle: 3 deg}, expect: 954.06 ft}]

  height_above_ellipsoid(elevation, geoid_above_ellipsoid):
    cite: Vol 2 3.2.47
    says: An elevation as a height above the ellipsoid (HAE), to the tenth of a metre (2.1.2e).
    calculator: 3.2.47
    takes: {elevation: ft, geoid_above_ellipsoid: ft}
    gives: m
    value: round_nearest(elevation + geoid_above_ellipsoid, 0.1 m)
    examples: [{given: {elevation: 1177 ft, geoid_above_ellipsoid: -87.29 ft}, expect: 332.1 m}]

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 310, 325 and 350: the altitude and the height of every line of minima. Its own chapter gives
# `minimum_altitude`.
study: approach
for: line_of_minima

rules:
  stated_altitude:
    cite: Vol 1 310
    says: The MDA or DA that the study states.
    report: true
    gives: ft
    value: altitude_stated_for(line, category)

  published_altitude:
    cite: Vol 1 310
    says: The stated altitude or, without one, the lowest that the criteria allow.
    gives: ft
    value: if_applicable(stated_altitude, minimum_altitude)

  height_datum:
    cite: Vol 1 325
    says: Heights are measured from the highest point of the touchdown zone or, for circling, from the aerodrome.
    gives: ft
    cases:
      - when: line == "circling"
        cite: Vol 1 310
        value: airport.elevation
      - when: given(runway.touchdown_zone_elevation)
        value: runway.touchdown_zone_elevation
      - cite: Vol 1 108
        assumes: The study gives no touchdown zone elevation, so heights are measured from the threshold.
        value: runway.threshold_elevation

  height:
    cite: Vol 1 325
    says: The HAT, DH or HAA, raised to a whole foot as the note to Table 3-1 says.
    report: true
    gives: ft
    value: round_up(published_altitude - height_datum, 1 ft)
    examples:
      - {says: A HAT., printed: true, given: {published_altitude: 357.2 ft, height_datum: 100 ft}, expect: 258 ft}
      - {says: An HAA., printed: true, given: {published_altitude: 500 ft, height_datum: 85.6 ft}, expect: 415 ft}

checks:
  stated_altitude_is_high_enough:
    cite: Vol 1 310
    says: The stated MDA or DA is not below the lowest that the criteria allow.
    when: applies(stated_altitude) and authorized(minimum_altitude)
    must: stated_altitude >= minimum_altitude
    else: "{stated_altitude} is {minimum_altitude - stated_altitude} too low."

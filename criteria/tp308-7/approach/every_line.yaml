# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 310, 325 and 350: the altitude and the height of every line of minima. Its own chapter gives
# `minimum_altitude`.
study: approach
for: line_of_minima

rules:
  stated_entries:
    cite: Vol 1 310
    says: The entries under `minima` for this line and category. RNP lines are told apart by their RNP.
    gives: list of stated_minima
    value: >-
      [m for m in minima_stated_for(line, category)
      where line != "RNP" or (m.rnp otherwise final_rnp) == (line_rnp otherwise final_rnp)]

  stated_altitude:
    cite: Vol 1 310
    says: The MDA or DA that the study states.
    report: true
    gives: ft
    value: min(m.altitude for m in stated_entries where given(m.altitude))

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

  has_decision_altitude:
    cite: Vol 1 324
    says: A line with a glidepath has a DA. The others have an MDA.
    value: line not in ["straight-in", "circling", "LNAV", "LP"]

  rounded_altitude(altitude):
    cite: Vol 1 350
    says: An altitude as this line publishes it. A DA goes up to a whole foot (the note to Table 3-1).
    takes: {altitude: ft}
    gives: ft
    value: round_up(altitude, 1 ft) if has_decision_altitude else rounded_mda(altitude)
    examples:
      - {printed: true, given: {line: ILS, altitude: 196.2 ft}, expect: 197 ft}
      - {given: {line: LNAV, altitude: 196.2 ft}, expect: 200 ft}

  is_published:
    cite: Vol 1 311
    says: Whether the line has an altitude, or is shown as not authorized.
    value: if_applicable(authorized(published_altitude), false)

checks:
  stated_line_is_authorized:
    cite: Vol 1 311
    says: The study states no minima for a line that must be shown as not authorized.
    when: any(gives_figures(m) for m in stated_entries)
    must: authorized(minimum_altitude)
    else: The study states {line} minima for category {category}, which are not authorized.

  stated_altitude_is_high_enough:
    cite: Vol 1 310
    says: The stated MDA or DA is not below the lowest that the criteria allow.
    when: applies(stated_altitude) and authorized(minimum_altitude)
    must: stated_altitude >= minimum_altitude
    else: "{stated_altitude} is {minimum_altitude - stated_altitude} too low."
    examples:
      - {given: {stated_altitude: 900 ft, minimum_altitude: 920 ft}, expect: fail}
      - {given: {stated_altitude: 920 ft, minimum_altitude: 920 ft}, expect: pass}

  minima_without_stepdown_suit_the_line:
    cite: Vol 1 320
    says: Minima for use without the stepdown fix also clear the circling area and the missed approach.
    each: >-
      stated in [m for m in minima_without_stepdown
      where m.line == line and given(m.altitude) and (category in m.categories otherwise true)]
    must: stated.altitude >= minimum_altitude
    else: Without the stepdown fix, {stated.altitude} is below even the {minimum_altitude} that is needed with it.
    examples:
      - given: {line: circling, category: A, minimum_altitude: 900 ft,
          minima_without_stepdown: [{line: circling, altitude: 880 ft}]}
        expect: fail

  stated_altitude_is_rounded:
    cite: Vol 1 350
    says: An MDA is a multiple of 20 ft, and a DA a whole number of feet.
    when: applies(stated_altitude)
    must: stated_altitude == rounded_altitude(stated_altitude)
    else: "{stated_altitude} must be published as {rounded_altitude(stated_altitude)}."
    examples:
      - {given: {line: circling, stated_altitude: 910 ft}, expect: fail}
      - {given: {line: ILS, stated_altitude: 910 ft}, expect: pass}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 320 to 322: the minimum descent altitude (MDA).
study: approach
for: procedure

rules:
  mda_increment:
    cite: Vol 1 321
    says: An MDA is a multiple of this.
    value: 20 ft

  rounded_mda(altitude):
    cite: Vol 1 320
    says: An altitude that gives the required clearance, raised to the next MDA.
    takes: {altitude: ft}
    gives: ft
    value: round_up(altitude, mda_increment)
    examples:
      - {says: From 321., printed: true, given: {altitude: 2104 ft}, expect: 2120 ft}
      - {says: From 322., printed: true, given: {altitude: 2109 ft}, expect: 2120 ft}
      - {says: From the note to Table 3-1., printed: true, given: {altitude: 414 ft}, expect: 420 ft}
      - {given: {altitude: 2100 ft}, expect: 2100 ft}

  altitude_for_final:
    cite: Vol 1 320
    says: The altitude that the final segment requires. Where that is not assessed, any MDA is only a lower bound.
    gives: ft
    cases:
      - when: if_applicable(assessed(final_obstacle_altitude), false)
        value: final_obstacle_altitude
      - value: at_least(airport.elevation, "the final segment is not assessed for a descent to an MDA")

  altitude_for_missed_approach(category):
    cite: Vol 1 321
    says: Likewise the MDA from which the missed approach surface is clear.
    gives: ft
    cases:
      - when: assessed(mda_for_missed_approach(category)) otherwise false
        value: mda_for_missed_approach(category)
      - value: at_least(airport.elevation, "the missed approach from an MDA is incomplete or not assessed")

  straight_in_floor(category):
    cite: Vol 1 350
    says: The altitude at the least height above the touchdown zone.
    gives: ft
    let:
      least_height: lowest_height("straight-in", category)
    cases:
      - when: given(runway.touchdown_zone_elevation)
        value: runway.touchdown_zone_elevation + least_height
      - assumes: The study gives no touchdown zone elevation, so the zone is taken to be as high as the airport.
        value: max(airport.elevation, runway.threshold_elevation otherwise airport.elevation) + least_height

  required_straight_in_mda(category):
    cite: Vol 1 321
    says: The lowest MDA that clears the final and the missed approach, and is not below the standard minima.
    gives: ft
    value: >-
      rounded_mda(max(altitude_for_final, altitude_for_missed_approach(category), straight_in_floor(category),
      arc_mda_floor(category) if (final_kind == "arc" otherwise false) else 0 ft))
    examples:
      - given: {category: A, altitude_for_final: 901 ft, altitude_for_missed_approach: 0 ft, straight_in_floor: 350 ft}
        expect: 920 ft
      - given: {category: A, altitude_for_final: 901 ft, altitude_for_missed_approach: 990 ft, straight_in_floor: 0 ft}
        expect: 1000 ft

  straight_in_mda(category):
    cite: Vol 1 321
    says: The stated MDA or, without one, the lowest that the criteria allow.
    gives: ft
    value: if_applicable(altitude_stated_for("straight-in", category), required_straight_in_mda(category))

  circling_areas:
    cite: Vol 1 260
    says: One circling area for each category that may circle.
    when: type != "DF"
    subjects: true
    value: '[circling_area(name = "circling area {c}", category = c) for c in categories_that_circle]'

  altitude_for_circling_area(category):
    cite: Vol 1 322
    says: The altitude that the obstacles in the circling area require.
    gives: ft
    value: first(a in circling_areas where a.category == category).unrounded_altitude

  circling_floor(category):
    cite: Vol 1 351
    says: The altitude at the least height above the aerodrome.
    gives: ft
    value: airport.elevation + lowest_height("circling", category)

  highest_stated_straight_in(category):
    cite: Vol 1 330e
    says: Circling is never below a straight-in line that the study states.
    gives: ft
    value: >-
      max([airport.elevation] + [m.altitude for m in minima
      where m.line != "circling" and given(m.altitude) and (category in m.categories otherwise true)])

  main_line(category):
    cite: Vol 1 330e
    says: The straight-in line with which circling is compared.
    cases:
      - when: type == "ILS"
        value: line_of_minima(name = "ILS {category}", line = "ILS", category = category)
      - when: type == "PAR"
        value: line_of_minima(name = "PAR {category}", line = "PAR", category = category)
      - when: type == "RNP"
        value: line_of_minima(name = "RNP {category}", line = "RNP", category = category)
      - when: final_kind == "RNAV"
        value: lnav_line_for(category)
      - value: line_of_minima(name = "straight-in {category}", line = "straight-in", category = category)

  altitude_before_circling(category):
    cite: Vol 1 322
    says: What the final and the missed approach require of a circling MDA.
    gives: ft
    let:
      on_final: main_line(category).minimum_altitude
      has_line: given(runway) and if_applicable(assessed(authorized(on_final)) and authorized(on_final), false)
    cases:
      - when: type not in ["ILS", "PAR", "RNAV", "RNP"]
        value: max(altitude_for_final, altitude_for_missed_approach(category))
      - when: final_kind == "RNAV"
        cite: Vol 2 7.1.1a(ii)
        says: Circling is never below what the LNAV final and its missed approach require, published or not.
        value: lnav_line_for(category).required_rnav_altitude
      - when: circles_from_localizer
        value: max(altitude_for_final, altitude_for_missed_approach(category), on_final if has_line else 0 ft)
      - when: type in ["ILS", "PAR"]
        value: at_least(so_far(on_final) if has_line else airport.elevation, circling_lacks)
      - when: not has_line
        value: at_least(airport.elevation, "the final has no straight-in line to show what it requires of circling")
      - reading: On a glidepath, the final's clearance is taken to be kept at any altitude not below the DA.
        value: max(on_final, altitude_for_missed_approach(category))

  required_circling_mda(category):
    cite: Vol 1 322
    says: The lowest MDA that also clears the circling area, and is not below the standard or straight-in minima.
    gives: ft
    value: >-
      rounded_mda(max(altitude_for_circling_area(category), altitude_before_circling(category),
      circling_floor(category), highest_stated_straight_in(category)))

  circling_mda(category):
    cite: Vol 1 322
    says: The stated circling MDA or, without one, the lowest that the criteria allow.
    gives: ft
    value: if_applicable(altitude_stated_for("circling", category), required_circling_mda(category))

  lowest_circling_mda:
    cite: Vol 1 322
    says: That MDA in the category with the lowest.
    gives: ft
    value: min(circling_mda(c) for c in categories_that_circle)

  has_straight_in_mda:
    cite: Vol 1 330a
    says: Whether this is a conventional approach without a glidepath, to a named runway.
    value: type not in ["ILS", "PAR", "RNAV", "RNP", "DF"] and given(runway)

  straight_in_lines:
    cite: Vol 1 330a
    says: A straight-in line of minima for each category.
    subjects: true
    value: >-
      [line_of_minima(name = "straight-in {c}", line = "straight-in", category = c)
      for c in categories where has_straight_in_mda]

  circling_lines:
    cite: Vol 1 330d
    says: A circling line of minima for each category that may circle. An emergency DF approach has none (830).
    when: type != "DF"
    subjects: true
    value: '[line_of_minima(name = "circling {c}", line = "circling", category = c) for c in categories_that_circle]'

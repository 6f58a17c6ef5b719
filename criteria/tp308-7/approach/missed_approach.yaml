# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 270 to 278: the missed approach of each category, the MDA that it needs, and its hold.
study: approach
for: procedure

rules:
  misses_from_an_mda:
    cite: Vol 1 270
    says: Whether section 7 applies as it stands. Volumes 2 and 3 have their own, and a DF approach needs none (814).
    value: (type not in ["ILS", "PAR", "RNAV", "RNP", "DF"] and count(final_legs) > 0) or circles_from_localizer

  lowest_mda_line(category):
    cite: Vol 1 274
    says: The line with the lowest MDA, from which the missed approach is assessed.
    gives: minima_line
    cases:
      - when: circles_from_localizer
        value: '"circling"'
      - when: allows_straight_in_for(category) or applies(altitude_stated_for("straight-in", category))
        value: '"straight-in"'
      - value: '"circling"'

  missed_approach_from(category, mda):
    cite: Vol 1 275a(2)
    says: The missed approach of one category from an MDA.
    takes: {mda: ft}
    let:
      prefix: '"circling " if circles_from_localizer else ""'
    value: >-
      missed_approach_segment(name = "{prefix}missed approach {category}", line = lowest_mda_line(category),
      category = category, start_altitude = mda)

  mda_before_missed_approach(category):
    cite: Vol 1 321
    says: The MDA that all else allows.
    gives: ft
    cases:
      - when: lowest_mda_line(category) == "straight-in"
        value: rounded_mda(max(altitude_for_final, straight_in_floor(category)))
      - when: category in categories_that_circle
        value: rounded_mda(max(altitude_for_final, altitude_for_circling_area(category), circling_floor(category)))
      - value: rounded_mda(altitude_for_final)

  is_clear_from(category, mda):
    cite: Vol 1 274
    says: Whether nothing that is known penetrates the surface from an MDA.
    takes: {mda: ft}
    gives: boolean
    value: so_far(missed_approach_from(category, mda).greatest_penetration) <= 0 ft

  halved_mda_range(category, range):
    cite: Vol 1 274
    says: Of a penetrated MDA and a higher one that is clear, the half that still has one of each.
    takes: {range: list of ft}
    gives: list of ft
    let:
      middle: rounded_mda((first(range) + last(range)) / 2)
    cases:
      - when: middle >= last(range)
        value: range
      - when: is_clear_from(category, middle)
        value: '[first(range), middle]'
      - value: '[middle, last(range)]'

  mda_for_missed_approach(category):
    cite: Vol 1 274
    says: >-
      The MDA from which the missed approach surface is clear. A higher MDA shortens a climb before a turn and moves
      the area, so each MDA is assessed afresh until it stops rising. One that has height to spare is brought back.
    gives: ft
    let:
      lowest_mda: so_far(mda_before_missed_approach(category))
      first_clear: >-
        settle(mda from lowest_mda
        by max(mda, rounded_mda(so_far(missed_approach_from(category, mda).next_start_altitude))))
      has_height_to_spare: >-
        first_clear > lowest_mda
        and so_far(missed_approach_from(category, first_clear).greatest_penetration) < -mda_increment
      raised: >-
        last(fold(range from [lowest_mda, first_clear] over n in steps(1, 8, 1) by halved_mda_range(category, range)))
        if has_height_to_spare else first_clear
      stated: altitude_stated_for(lowest_mda_line(category), category)
      stated_is_clear: applies(stated) and stated < raised and is_clear_from(category, stated)
      clear: stated if stated_is_clear else raised
      spare: missed_approach_from(category, clear).greatest_penetration
    cases:
      - when: type == "DF"
        cite: Vol 1 814
        value: airport.elevation
      - when: not misses_from_an_mda
        value: not_assessed("Vol 1 274 does not apply to the missed approach of this {type} approach")
      - when: not given(missed_approach)
        value: missing("the study has no missed approach")
      - when: raised > lowest_mda
        value: clear + max(spare, 0 ft)
      - value: clear + spare

  assessed_mda(category):
    cite: Vol 1 274
    says: The stated MDA or, without one, the lowest that the criteria allow.
    gives: ft
    let:
      lowest_mda: mda_before_missed_approach(category)
      needed: >-
        mda_for_missed_approach(category) if assessed(mda_for_missed_approach(category)) otherwise false else lowest_mda
    value: >-
      if_applicable(altitude_stated_for(lowest_mda_line(category), category), so_far(rounded_mda(max(lowest_mda,
      needed))))

  missed_approaches_from_mda:
    cite: Vol 1 275a(2)
    says: The missed approach of each category that may fly the approach.
    subjects: true
    gives: list of missed_approach_segment
    value: >-
      [missed_approach_from(c, assessed_mda(c)) for c in (categories_that_circle if type == "ILS" else categories)
      where misses_from_an_mda and given(missed_approach)]

  missed_approach_hold_leg:
    cite: Vol 1 270
    says: The leg that holds at the clearance limit.
    when: given(missed_approach)
    value: last([l for l in missed_approach.legs where l.path in ["HA", "HF", "HM"]])

  missed_approach_hold:
    cite: Vol 1 274b
    says: That hold, flown level.
    when: applies(missed_approach_hold_leg)
    let:
      l: missed_approach_hold_leg
    value: >-
      hold(name = "missed approach: hold at {l.fix}", fix = l.fix, navaid = l.navaid, true_course = l.coded_bearing,
      turn = l.turn, altitude = l.altitude, highest_altitude = l.highest_altitude, speed = l.speed, time = l.time,
      distance = l.distance, precipitous_addition = l.precipitous_addition,
      crossing_navaid = l.crossing_navaid, dme_navaid = l.dme_navaid)

  missed_approach_holds:
    cite: Vol 1 270
    says: The hold is assessed under chapter 18.
    subjects: true
    value: if_applicable([missed_approach_hold], [])

  altitude_after_holding:
    cite: Vol 1 278
    says: The highest altitude at which a transition leaves the holding fix.
    when: applies(missed_approach_hold_leg)
    gives: ft
    let:
      leaving: >-
        [first(l in t.legs where l.is_flown) for t in transitions
        where any(l.is_flown for l in t.legs) and (first(t.legs).fix == missed_approach_hold_leg.fix otherwise false)]
    value: max(l.altitude for l in leaving where given(l.altitude))

  missed_approach_shuttle(minima_line, surface, half_width, arrival):
    cite: Vol 1 274c(3)(b)
    says: The same hold, climbed in from the end of a missed approach surface.
    takes: {surface: ft, half_width: NM, arrival: degT}
    let:
      l: missed_approach_hold_leg
      top: >-
        max(l.altitude otherwise 0 ft, l.highest_altitude otherwise 0 ft, if_applicable(altitude_after_holding, 0 ft))
    value: >-
      hold(name = "{minima_line} missed approach: climb in hold at {l.fix}", fix = l.fix, navaid = l.navaid,
      true_course = l.coded_bearing, turn = l.turn, altitude = l.altitude, highest_altitude = top, speed = l.speed,
      time = l.time, distance = l.distance, precipitous_addition = l.precipitous_addition,
      crossing_navaid = l.crossing_navaid, dme_navaid = l.dme_navaid,
      shuttle_climb = true, entry_surface = surface, entry_half_width = half_width, entry_course = arrival)

checks:
  timed_point_is_not_past_the_runway:
    cite: Vol 1 272
    says: A missed approach point that only its distance from the FAF marks comes no later than the landing surface.
    reading: Distances are published to the tenth of a mile, so half of that is allowed.
    when: misses_from_an_mda and final_has_faf and last(final_legs).fix_method == "unknown"
    let:
      past: along_final(missed_approach_point) - final_end_station
    must: past <= 0.05 NM
    else: No navaid marks the missed approach point, and it is {past} past the start of the landing surface.

  missed_approach_is_established:
    cite: Vol 1 270
    says: Every approach but an emergency DF one has a missed approach.
    when: type != "DF"
    must: count(missed_approach.legs) > 0
    else: The missed approach has no legs.

  missed_approach_climb_is_unbroken:
    cite: Vol 1 274
    says: The surfaces suppose a climb all the way to the missed approach altitude.
    when: type != "RNP" and given(missed_approach)
    let:
      top: max([0 ft] + [l.altitude for l in missed_approach.legs where given(l.altitude)])
      capped: '[l for l in missed_approach.legs where (l.highest_altitude otherwise top) < top]'
    must: >-
      count(capped) == 0
      or not_assessed("the missed approach levels off at {first(capped).highest_altitude}, and its surface does not")
    else: The missed approach levels off.
    examples:
      - given:
          type: LOC
          missed_approach: [{path: CA, highest_altitude: 1600 ft}, {path: CA, altitude: 3000 ft}]
        expect: not-assessed
      - given:
          type: LOC
          missed_approach: [{path: CA, highest_altitude: 3000 ft}, {path: CA, altitude: 3000 ft}]
        expect: pass

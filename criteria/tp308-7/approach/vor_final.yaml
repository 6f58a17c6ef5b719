# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 513, 514 and 523a: a VOR or TACAN final on a radial, with a FAF.
study: approach
for: procedure
when: final_kind == "VOR"
cite: Vol 1 513
extends: final_trapezoid

rules:
  near_width: {cite: Vol 1 513b, says: The width of the primary area at the facility., value: 2 NM}
  far_width: {cite: Vol 1 513b, says: Its width at the far end of the trapezoid., value: 5 NM}
  far_secondary: {cite: Vol 1 513b, says: The width of each secondary area there., value: 1 NM}
  trapezoid_length: {cite: Vol 1 513b, says: The length of the trapezoid., value: 30 NM}

  length_to_regain_course(category, turn):
    cite: Vol 1 513b
    says: Table 5-14, the shortest final after a turn over the facility.
    takes: {turn: deg}
    table:
      rows_by: category
      columns_by: turn
      between_columns: interpolate
      columns: [10 deg, 20 deg, 30 deg]
      rows:
        A: [1.0 NM, 1.5 NM, 2.0 NM]
        B: [1.5 NM, 2.0 NM, 2.5 NM]
        C: [2.0 NM, 2.5 NM, 3.0 NM]
        D: [2.5 NM, 3.0 NM, 3.5 NM]
        E: [3.0 NM, 3.5 NM, 4.0 NM]
    examples:
      - {given: {category: C, turn: 15 deg}, expect: 2.25 NM}

  turn_over_facility:
    cite: Vol 1 513b
    says: The largest turn on to the final where the facility is the FAF.
    when: final_approach_fix.fix == facility
    value: >-
      max(abs(l.turn_at_end) for r in transitions + [final] for l in r.legs
      where l.is_flown and not l.is_reversal and (l.next_leg == first(final_legs) otherwise false))

  is_lined_up(category):
    cite: Vol 1 513a
    says: Whether the course is aligned to land straight in, with room to regain it after a turn over the facility.
    reading: The table starts at 10 deg. A smaller turn takes that column.
    let:
      turn: if_applicable(turn_over_facility, 0 deg)
      has_room: >-
        round_nearest(turn, 1 deg) == 0 deg
        or (turn <= 30 deg and final_end_station >= length_to_regain_course(category, max(turn, 10 deg)))
    value: (aligned_as_on_airport if facility_is_on_airport else aligned_as_off_airport) and has_room

  basic_final_clearance(leg):
    cite: Vol 1 513c(1)
    says: The clearance in the primary area and at the inner edge of the secondary.
    value: 250 ft

  latest_map_station:
    cite: Vol 1 514
    says: The missed approach point is no later than the runway, or than a facility on the airport.
    cases:
      - when: facility_is_on_airport and facility_station > 0 NM
        cite: Vol 1 514b
        value: facility_station
      - cite: Vol 1 514a
        value: final_end_station

checks:
  final_is_within_range:
    cite: Vol 1 513b
    says: The final lies within the trapezoid.
    must: max(abs(facility_station), abs(last_final_station - facility_station)) <= trapezoid_length
    else: The final reaches more than {trapezoid_length} from {facility}.

  final_is_not_too_long:
    cite: Vol 1 513b
    says: The final is at most 10 NM long.
    must: last_final_station <= 10 NM
    else: The final is {last_final_station} long; the maximum is 10 NM.

  faf_is_near_the_facility:
    cite: Vol 1 513e
    says: After a procedure turn over a facility on the airport, the FAF is within 4 NM of it.
    when: >-
      facility_is_on_airport
      and any(l.path == "PI" and l.fix == facility for r in transitions + [final] for l in r.legs)
    must: round_nearest(abs(facility_station), 0.01 NM) <= 4 NM
    else: The FAF is {abs(facility_station)} from {facility}; the maximum is 4 NM.

  map_is_not_too_late:
    cite: Vol 1 514
    says: The missed approach point is no later than the criteria allow, to the 0.01 NM that it is published in.
    must: along_final(missed_approach_point) <= latest_map_station + 0.01 NM
    else: The missed approach point is {along_final(missed_approach_point) - latest_map_station} too far from the FAF.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 810, 811a and 813: an emergency DF approach as a whole.
study: approach
for: procedure
when: final_kind == "DF"
cite: Vol 1 813
extends: final_trapezoid

rules:
  df_safe_altitude:
    cite: Vol 1 810
    says: Without sectors, one altitude covers the operational radius.
    when: count(df_sectors) == 0
    subjects: true
    value: '[df_sector(name = "DF safe altitude")]'

  emergency_gradient(ground_speed):
    cite: Vol 1 811a
    says: Table 8-1, the descent at 500 ft a minute.
    calculator: 8-1
    takes: {ground_speed: kt}
    gives: ft/NM
    value: 500 ft / (ground_speed * 1 min)
    examples:
      - {given: {ground_speed: 60 kt}, expect: 500 ft/NM, printed: true}
      - {given: {ground_speed: 70 kt}, expect: 429 ft/NM, printed: true}
      - {given: {ground_speed: 80 kt}, expect: 375 ft/NM, printed: true}
      - {given: {ground_speed: 90 kt}, expect: 333 ft/NM, misprint: The table prints 330.}
      - {given: {ground_speed: 100 kt}, expect: 300 ft/NM, printed: true}
      - {given: {ground_speed: 110 kt}, expect: 273 ft/NM, misprint: The table cuts 272.7 to 272.}
      - {given: {ground_speed: 120 kt}, expect: 250 ft/NM, printed: true}

  emergency_descent_distance(ground_speed, descent):
    cite: Vol 1 811a
    says: The body of Table 8-1, the distance flown in a descent.
    calculator: 8-1 distance
    takes: {ground_speed: kt, descent: ft}
    gives: NM
    value: descent / emergency_gradient(ground_speed)
    examples:
      - {given: {ground_speed: 80 kt, descent: 2000 ft}, expect: 5.3 NM, printed: true}
      - {given: {ground_speed: 70 kt, descent: 4500 ft}, expect: 10.5 NM, misprint: The table prints 10.4.}
      - {given: {ground_speed: 110 kt, descent: 1000 ft}, expect: 3.7 NM, misprint: The table cuts this to 3.6.}

  is_inbound_to_airport:
    cite: Vol 1 813b(1)
    says: Whether the final leads to a facility on the airport.
    value: not to_visual_contact_area and facility_is_on_airport

  near_width: {cite: Vol 1 813b, says: The width of the primary area at the facility., value: 3.4 NM}

  far_width:
    cite: Vol 1 813b
    says: Its width at the far end. From a facility off the airport, the area is otherwise that of 713b.
    value: 8 NM if is_inbound_to_airport or to_visual_contact_area else 5 NM

  far_secondary:
    cite: Vol 1 813b
    says: The width of each secondary area there.
    value: 2 NM if is_inbound_to_airport else (0 NM if to_visual_contact_area else 1 NM)

  trapezoid_length:
    cite: Vol 1 813b
    says: The length of the trapezoid.
    value: 10 NM if is_inbound_to_airport else 15 NM

  start_without_faf:
    cite: Vol 1 813
    says: The final starts 10 NM before a facility on the airport, and over one that is off it.
    value: facility_station - trapezoid_length if is_inbound_to_airport else min(facility_station, 0 NM)

  basic_final_clearance(leg):
    cite: Vol 1 813c(1)
    says: The clearance in the primary area and at the inner edge of the secondary.
    value: 500 ft

  is_lined_up(category):
    cite: Vol 1 830
    says: An emergency DF approach has no minima, straight-in or other.
    value: "false"

checks:
  df_sectors_cover_the_radius:
    cite: Vol 1 810
    says: The sectors leave no part of the operational radius without a safe altitude.
    when: count(df_sectors) > 0
    let:
      left_out: without(circle(facility.position, df_radius), union(s.sector_ground for s in df_sectors))
    must: not wider_than(left_out, 100 m)
    else: Part of the {df_radius} round {facility} lies in no sector.

  airport_is_near_the_facility:
    cite: Vol 1 813
    says: The airport is within 10 NM of the facility.
    must: distance(facility.position, airport.position) <= 10 NM
    else: The airport is {distance(facility.position, airport.position)} from {facility}; the maximum is 10 NM.

  distant_approach_ends_overhead:
    cite: Vol 1 813
    says: More than 6 NM from the airport, the instrument approach ends at the facility.
    when: distance(facility.position, airport.position) > 6 NM and not to_visual_contact_area
    must: distance(missed_approach_point, facility.position) <= 0.01 NM
    else: The airport is more than 6 NM from {facility}, so the approach must end there and go on under VFR.

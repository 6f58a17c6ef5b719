# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 713 and 714: an NDB final with a FAF. Its alignment, Table 7-15 and its limits repeat those of chapter 5.
study: approach
for: procedure
when: final_kind == "NDB"
cite: Vol 1 713
extends: vor_final

rules:
  near_width: {replaces: true, cite: Vol 1 713b, says: The width of the primary area at the facility., value: 2.5 NM}
  far_width: {replaces: true, cite: Vol 1 713b, says: Its width at the far end of the trapezoid., value: 5 NM}
  far_secondary: {replaces: true, cite: Vol 1 713b, says: The width of each secondary area there., value: 1 NM}
  trapezoid_length: {replaces: true, cite: Vol 1 713b, says: The length of the trapezoid., value: 15 NM}

  basic_final_clearance(leg):
    replaces: true
    cite: Vol 1 713c(1)
    says: The clearance in the primary area and at the inner edge of the secondary.
    value: 300 ft

  latest_map_station:
    replaces: true
    cite: Vol 1 714
    says: The missed approach point is no later than the runway, or than a facility on the airport.
    value: facility_station if facility_is_on_airport and facility_station > 0 NM else final_end_station

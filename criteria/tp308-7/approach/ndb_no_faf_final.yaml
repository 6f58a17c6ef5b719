# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 600 to 614: an NDB on the airport, with a procedure turn and no FAF. The rest repeats chapter 4.
study: approach
for: procedure
when: final_kind == "NDB without FAF"
cite: Vol 1 613
extends: vor_no_faf_final

rules:
  near_width: {replaces: true, cite: Vol 1 613b, says: The width of the primary area at the facility., value: 2.5 NM}

  basic_final_clearance(leg):
    replaces: true
    cite: Vol 1 613c(1)
    says: The clearance in the primary area and at the inner edge of the secondary. It is less after a stepdown fix.
    value: 300 ft if follows_stepdown(leg) else 350 ft

checks:
  facility_suits_no_faf:
    replaces: true
    cite: Vol 1 600
    says: Without a FAF, the facility is on the airport and the approach has a procedure turn over it.
    must: facility_is_on_airport and count(reversal_legs) > 0
    else: An approach without a FAF needs {facility} within 1 NM of the runway, and a procedure turn over it.

  map_is_the_facility:
    replaces: true
    cite: Vol 1 614
    says: The missed approach point is the facility.
    must: distance(missed_approach_point, facility.position) <= 0.01 NM
    else: The missed approach point is {distance(missed_approach_point, facility.position)} from {facility}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 621 to 624: an NDB on the airport, with a teardrop penetration and no FAF. The rest repeats chapter 4.
study: approach
for: procedure
when: final_kind == "NDB teardrop"
cite: Vol 1 623
extends: vor_teardrop_final

rules:
  near_width: {replaces: true, cite: Vol 1 623b, says: The width of the primary area at the facility., value: 2.5 NM}

  clearance_before_final:
    replaces: true
    cite: Vol 1 623f
    says: The clearance before the 10 NM point.
    value: 1000 ft

checks:
  map_is_the_facility:
    replaces: true
    cite: Vol 1 624
    says: The missed approach point is the facility.
    must: distance(missed_approach_point, facility.position) <= 0.01 NM
    else: The missed approach point is {distance(missed_approach_point, facility.position)} from {facility}.

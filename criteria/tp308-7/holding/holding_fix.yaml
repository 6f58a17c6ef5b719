# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1804, 1820b(2), 1823 and 1824: the holding fix.
study: [approach, holding, airway]
for: hold

rules:
  is_gps_hold:
    cite: Vol 1 1824
    says: Whether the fix is a GPS waypoint.
    value: rnav otherwise (flown_by_gps and not given(navaid))

  is_en_route_hold:
    cite: Vol 1 1731
    says: Whether the en route criteria apply.
    value: en_route otherwise holds_are_en_route

  is_overhead:
    cite: Vol 1 1820b(2)
    says: Whether the fix is the passage of a navaid.
    value: fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]

  is_intersection:
    cite: Vol 1 1804
    says: Whether two courses or radials form the fix.
    value: given(crossing_navaid) and not is_overhead and not is_gps_hold

  dme_station:
    cite: Vol 1 1821
    says: The navaid whose DME marks the fix.
    gives: fix
    cases:
      - when: is_overhead or is_gps_hold
        value: not_applicable()
      - when: given(dme_navaid)
        value: dme_navaid
      - when: given(dme_reading)
        value: navaid
      - when: >-
          not is_intersection and fix.type != "marker"
          and (navaid.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME", "LOC/DME"] otherwise false)
        assumes: A holding fix that names no other navaid is a DME fix from the navaid of its course.
        value: navaid
      - value: not_applicable()

  fix_distance:
    cite: Vol 1 1820b(2)
    says: The ground distance from the fix to the farthest navaid that forms it.
    gives: NM
    cases:
      - when: is_gps_hold
        cite: Vol 1 1824
        says: A GPS hold takes a set distance.
        reading: >-
          The template must also hold the waypoint's displacement area of Table 16-1, but chapter 16 is reserved.
          The listed template is taken to hold it.
        value: 30 NM if is_en_route_hold else 15 NM
      - when: is_overhead
        value: distance(fix.position, navaid.position) otherwise 0 NM
      - when: given(navaid) and (is_intersection or applies(dme_station) or fix.type == "marker")
        value: >-
          max(distance(fix.position, navaid.position), distance(fix.position, crossing_navaid.position) otherwise 0 NM,
          if_applicable(distance(fix.position, dme_site), 0 NM))
      - assumes: A holding fix whose navaids the study does not name is 30 NM or more from them.
        value: 30 NM
    examples:
      - {given: {is_gps_hold: true, en_route: true}, expect: 30 NM}
      - {given: {is_gps_hold: true, en_route: false}, expect: 15 NM}

  displacement_area_corners:
    cite: Vol 1 1820b
    says: The corners of the fix displacement area, where the study says what forms the fix.
    gives: list of position
    cases:
      - when: is_intersection and given(navaid)
        value: intersection_corners(fix.position, navaid, crossing_navaid)
      - when: applies(dme_station) and given(navaid)
        value: dme_fix_corners(fix.position, navaid)
      - value: not_applicable()

  least_holding_divergence(range, ndb_involved):
    cite: Vol 1 1804d
    says: The least angle between the courses, which grows once the crossing navaid is far away.
    reading: Where either navaid is an NDB, the NDB's distance and rate apply.
    takes: {range: NM, ndb_involved: boolean}
    cases:
      - when: ndb_involved
        cite: Vol 1 1804d(1)
        value: 45 deg + max(range - 30 NM, 0 NM) * 1 deg / 1 NM
      - cite: Vol 1 1804d(2)
        value: 45 deg + max(range - 45 NM, 0 NM) * 0.5 deg / 1 NM
    examples:
      - {given: {range: 45 NM, ndb_involved: false}, expect: 45.0 deg}
      - {given: {range: 55 NM, ndb_involved: false}, expect: 50.0 deg}
      - {given: {range: 40 NM, ndb_involved: true}, expect: 55.0 deg}

checks:
  holding_fix_is_not_over_a_tacan:
    cite: Vol 1 1804
    says: The passage of a TACAN is no holding fix.
    when: is_overhead and not is_gps_hold
    must: fix.type != "TACAN"
    else: "{fix} is a TACAN, and aircraft may not hold overhead one."

  holding_courses_diverge_enough:
    cite: Vol 1 1804a
    says: The courses that form the fix cross at a wide enough angle.
    when: is_intersection
    let:
      angle: divergence(fix.position, navaid.position, crossing_navaid.position)
      ndb: any(station.type in ["NDB", "NDB/DME"] for station in [navaid, crossing_navaid])
      least: least_holding_divergence(distance(fix.position, crossing_navaid.position), ndb)
    must: angle >= least
    else: The courses at {fix} diverge by {angle}, and {least} is needed.

  hold_is_clear_of_the_localizer:
    cite: Vol 1 1823
    says: Inbound on a localizer inside its final approach fix, a hold is 5,000 ft or more above the antenna.
    when: >-
      (navaid.type in ["LOC", "LOC/DME"] otherwise false)
      and abs(inbound_bearing - bearing(fix.position, navaid.position)) < 90 deg
    let:
      lowest: (navaid.elevation otherwise airport.elevation) + 5000 ft
      inside_by: distance(localizer_faf, navaid.position) - distance(fix.position, navaid.position)
    must: inside_by < 0.01 NM or (altitude otherwise minimum_altitude) >= lowest
    else: The hold is {inside_by} inside the final approach fix of {navaid}, and so may not be below {lowest}.

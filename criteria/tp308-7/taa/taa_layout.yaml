# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 5.1.1 to 5.1.6, 5.1.11, 5.1.14 and 5.1.15: the approach that a terminal arrival area (TAA) serves.
study: approach
for: terminal_arrival_area

rules:
  taa_radius:
    cite: Vol 2 5.1.8b
    says: The radius of each area.
    value: 30 NM

  first_intermediate_leg:
    cite: Vol 2 5.1.7
    says: The leg that leaves the IF.
    gives: leg
    value: if_applicable(first(intermediate_legs), missing("a terminal arrival area needs an intermediate segment"))

  intermediate_fix:
    cite: Vol 2 5.1.7
    says: The IF, which is also the IAF of the straight-in area.
    gives: fix
    value: first_intermediate_leg.previous_leg.fix

  intermediate_course:
    cite: Vol 2 5.1.7
    says: The course from there, whose extension divides the base areas.
    gives: degT
    value: first_intermediate_leg.track.start_bearing

  areas_on(wanted):
    cite: Vol 2 5.1.7
    says: The areas of one kind.
    takes: {wanted: "one of straight-in, left-base, right-base"}
    gives: list of arrival_area
    value: '[a for a in areas where a.side == wanted]'

  has_both_bases:
    cite: Vol 2 5.1.7
    says: Whether neither base area is eliminated.
    value: count(areas_on("left-base")) > 0 and count(areas_on("right-base")) > 0

  taa_holds:
    cite: Vol 2 5.1.5
    says: The holds at the IF.
    gives: list of leg
    value: '[l for l in approach_legs where l.path in ["HA", "HF", "HM"] and l.fix == intermediate_fix]'

  missed_holds:
    cite: Vol 2 5.1.6
    says: The holds of the missed approach.
    gives: list of leg
    value: '[l for l in (missed_approach.legs otherwise []) where l.path in ["HA", "HF", "HM"]]'

  altitudes_at_if:
    cite: Vol 2 5.1.11
    says: The altitudes at which the routes without a course reversal (NoPT) reach the IF.
    let:
      joining: '[l for l in first_intermediate_leg.arriving_legs where not l.is_reversal and given(l.altitude)]'
      straight_in: '[a for a in areas_on("straight-in") where not a.course_reversal]'
    value: >-
      [l.altitude for l in joining where l.flight_phase != "feeder" or not l.is_flown]
      + [a.altitude_at_fix for a in straight_in where applies(last(a.arrival_sectors).stated_altitude)]

  least_leg_after_entry(onward, height):
    cite: Vol 2 5.1.3b
    says: The length that holds a fly-by turn of 45 degrees on to a leg, and the turn at its end.
    takes: {onward: leg, height: ft}
    gives: NM
    let:
      turning: max(height, onward.previous_leg.rnav_turn_altitude)
      speed: >-
        if_applicable(onward.previous_leg.rnav_speed_limit,
        rnav_indicated_airspeed("initial", onward.rnav_fastest_category, turning))
      bank: min(onward.previous_leg.design_bank otherwise rnav_standard_bank, 45 deg / 2)
      radius: rnav_fix_turn_radius(speed, turning, airport.elevation, bank, 45 deg)
      next_radius: 0 NM if onward.rnav_flies_over else onward.rnav_radius_for_length
    value: least_leg_after_fly_by(radius, 45 deg, next_radius, onward.rnav_course_change)

checks:
  taa_has_no_msa:
    cite: Vol 2 5.1.1
    says: No minimum sector altitude is published with a TAA.
    must: not given(sector_altitudes)
    else: An approach with a terminal arrival area has no minimum sector altitude.

  taa_is_a_basic_t:
    cite: Vol 2 5.1.2
    says: The standard layout is the T, with both base areas.
    should: has_both_bases
    else: A base area is eliminated. Depart from the basic T only where that is necessary.

  taa_has_its_areas:
    cite: Vol 2 5.1.12c
    says: There is a straight-in area, and neither base area is divided radially.
    must: >-
      count(areas_on("straight-in")) > 0 and count(areas_on("left-base")) <= 1 and count(areas_on("right-base")) <= 1
    else: There must be a straight-in area, and at most one base area on each side.

  taa_has_few_enough_sectors:
    cite: Vol 2 5.1.12b
    says: The straight-in area has at most three sectors. One that 5.1.14 adds for a course reversal does not count.
    let:
      added: count(a in areas_on("straight-in") where a.course_reversal and a.widest_entry > 91 deg)
      counted: count(areas_on("straight-in")) - min(added, 1)
    must: counted <= 3
    else: The straight-in area has {counted} sectors, and the limit is 3.

  taa_has_no_turn_at_faf:
    cite: Vol 2 5.1.4
    says: The intermediate segment is in line with the final.
    let:
      change: last(intermediate_legs).rnav_course_change
    must: not rnav_is_a_turn(change)
    else: The course changes by {abs(change)} at the final approach fix.

  taa_has_a_hold:
    cite: Vol 2 5.1.5
    says: There is a hold at the IF.
    must: count(taa_holds) > 0
    else: There is no hold at {intermediate_fix}.

  taa_hold_is_aligned:
    cite: Vol 2 5.1.5
    says: Its inbound course is the intermediate course, and its legs are given as a distance.
    reading: Courses are published in whole degrees, so they may differ by half of one.
    each: held in taa_holds
    must: abs(held.coded_bearing - intermediate_course) <= 0.5 deg and given(held.distance) and not given(held.time)
    else: The hold at {held.fix} must be inbound on {intermediate_course}, with a leg length in NM and no time.

  missed_hold_has_direct_entry:
    cite: Vol 2 5.1.6
    says: At best the missed approach enters its hold directly.
    reading: >-
      The figure is lost. A direct entry is from 70 degrees on one side of the inbound course to 110 on the holding
      side, taken on the line from the last fix before the hold.
    each: held in missed_holds
    let:
      passed: >-
        [l.fix.position for l in missed_approach.legs where given(l.fix) and l.fix != held.fix
        and place_of(missed_approach.legs, l) < place_of(missed_approach.legs, held)]
      arrival: bearing(held.fix.position, last([missed_approach_point] + passed)) + 180 deg
      offset: arrival - held.coded_bearing if held.turn == "right" else held.coded_bearing - arrival
    should: -70 deg <= offset <= 110 deg
    else: The missed approach reaches {held.fix} on {arrival}, which is not a direct entry to the hold.

  missed_hold_is_on_the_initial_course:
    cite: Vol 2 5.1.6
    says: At the fix of a base area, the hold is at best inbound on the initial course.
    each: held in [l for l in missed_holds where any(a.is_base and a.fix == l.fix for a in areas)]
    let:
      initial_course: bearing(held.fix.position, intermediate_fix.position)
    should: abs(held.coded_bearing - initial_course) <= 0.5 deg
    else: The hold at {held.fix} is not inbound on the initial course of {initial_course}.

  routes_join_at_one_altitude:
    cite: Vol 2 5.1.11
    says: Every route without a course reversal reaches the IF at the same altitude.
    reading: A straight-in sector is such a route, and its altitude holds all the way to the IF.
    when: count(altitudes_at_if) > 0
    must: max(altitudes_at_if) == min(altitudes_at_if)
    else: >-
      Routes without a course reversal reach {intermediate_fix} at {min(altitudes_at_if)} and at
      {max(altitudes_at_if)}.

  taa_altitudes_are_the_same:
    cite: Vol 2 5.1.11
    says: At best the areas, the hold and the initial segments have one altitude.
    let:
      of_areas: '[s.stated_altitude for a in areas for s in a.arrival_sectors where applies(s.stated_altitude)]'
      stated: of_areas + altitudes_at_if + [l.altitude for l in taa_holds where given(l.altitude)]
    should: max(stated) == min(stated)
    else: The altitudes run from {min(stated)} to {max(stated)}. One altitude is the optimum.

  taa_goes_all_round:
    cite: Vol 2 5.1.14
    says: The straight-in area is extended to take the place of an eliminated base area.
    reading: A part may also be left out on purpose, so a gap is advice. One degree is allowed for rounded bearings.
    let:
      gap: without(circle(intermediate_fix.position, 20 NM), union(a.charted_area for a in areas))
    should: not wider_than(gap, 0.35 NM)
    else: No area covers the ground near {point_in(gap)}, so aircraft from there have no altitude.

  taa_joins_the_airways:
    cite: Vol 2 5.1.15
    says: Unless it overlies an airway, a feeder route runs from outside it straight to the fix of an area.
    let:
      feeders: '[l for l in approach_legs where l.is_flown and l.flight_phase == "feeder"]'
    must: >-
      any(l.path != "RF" and l.path != "AF" and l.track.length >= taa_radius and l.end_position == a.area_fix.position
      and inside(position_on(l.track, l.track.length - taa_radius + 1 NM), a.charted_area)
      for l in feeders for a in areas) or overlies_airway
    else: It overlies no airway, so it needs a feeder route that crosses its boundary on a direct course to an IAF.

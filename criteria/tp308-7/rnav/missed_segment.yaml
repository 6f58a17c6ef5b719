# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5 and 7.1.46: what section 2 of one line reports and checks. Volume 1 gives its altitude and its hold.
study: approach
for: missed_approach_segment
module: rnav_missed_segment
when: final_kind == "RNAV"
cite: Vol 2 7.1.46
extends: [rnav_missed_remedies, rnav_missed_leg_limits, missed_approach_level]

rules:
  primary_area:
    cite: Vol 2 7.5.1c
    says: The primary area of section 2.
    report: true
    value: union(z.primary for z in zones)

  evaluation_area:
    cite: Vol 2 7.5.1c
    says: The whole of section 2.
    report: true
    value: union([z.extent for z in zones] + if_applicable([turn_initiation_area], []))

  flown_track:
    cite: Vol 2 7.5.1
    says: The nominal track from line AB. A turn at an altitude is shown as the line from the end of the TIA.
    report: true
    gives: track
    let:
      start: earliest_section_1.end_station
      end: along_final(first_missed_fix) if missed_starts_straight else straight_end_station
      direct: '[] if missed_starts_straight else [track_between(position_on(final_course_line, end), first_missed_fix)]'
    value: joined([stretch(final_course_line, min(start, end), end)] + direct + [onward_track(l) for l in turning_legs])

  end_line:
    cite: Vol 1 277e
    says: The line across the area at the clearance limit.
    gives: track
    value: line_across(flown_track, flown_track.length, full_width(last(missed_fix_legs), true))

  end_surface_elevation:
    cite: Vol 1 277e
    says: The elevation of the surface at the clearance limit.
    reading: It is taken at the nearest place where the fix may be received, across the primary area.
    report: true
    gives: ft
    let:
      limit: last(missed_fix_legs)
      zone: last(zones)
      earliest: >-
        union(line_across(course_through(limit.fix.position, c), -fix_tolerance(limit), full_width(limit, false))
        for c in inbound_courses(limit))
    cases:
      - when: zone.is_straight
        value: straight_surface(along_final(limit.fix.position) - fix_tolerance(limit))
      - value: surface_after_turn(max(zone.run_before + distance_between(zone.origin, earliest), 0 NM))

  missed_arc_note:
    cite: Vol 2 7.1.11a
    says: The note that the chart must carry.
    when: count(arc_legs) > 0
    report: true
    value: '"RF Required"'

  sharing_the_hold:
    replaces: true
    cite: Vol 2 7.1.47
    says: One climb-in-hold evaluation serves all the lines.
    gives: list of missed_approach_segment
    value: rnav_missed_approaches

  climbing_holds:
    replaces: true
    cite: Vol 2 7.1.47
    says: That hold, given once.
    subjects: true
    value: '[climbing_hold] if line == first(sharing_the_hold).line and applies(climbing_hold) else []'

  surface_elevation(position):
    cite: Vol 2 7.5.9
    says: The lowest of the surfaces over a position.
    draw: surface
    gives: ft
    value: >-
      if_applicable(min(surface_in(z, position) for z in zones where inside(position, z.extent)),
      surface_in(lowest(z in zones by distance_to(position, z.extent)), position))

checks:
  section_2_is_clear:
    cite: Vol 2 7.5.9
    says: Nothing penetrates section 2.
    must: greatest_penetration <= 0 ft
    else: >-
      {surface_obstacle} is {greatest_penetration} through the surface of {worst_zone}. Raise the MDA or DA, require a
      climb gradient, or move the turn.

  section_2_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacles is known, and allowed for.
    must: all(has_known_accuracy(o) for o in [surface_obstacle, highest_obstacle])
    else: The accuracy of a controlling obstacle is negative.

  direct_leg_has_room:
    cite: Vol 2 7.5.3d
    says: Every late track leaves its spiral at least the reaction distance before the turn at the fix may start.
    reading: Calculator 1-10 is for a leg from a fix, and is not applied after a climb to an altitude.
    when: not missed_starts_straight
    let:
      needed: >-
        turn_in_wind(opening_leg, altitude_in_turn(opening_leg)).reaction + room_before_fix(opening_leg)
        if opening_leg in turning_legs else turn_from_tia.reaction + fix_tolerance(opening_leg)
    must: all(s.angle < 360 deg and distance(s.end, first_missed_fix) >= needed for s in first_spirals)
    else: "{opening_leg.fix} is too near for category {category} to complete the turn. Move it, or limit the speed."

  first_turn_follows_section_1:
    cite: Vol 2 7.5.7
    says: The turn at the first fix cannot start before the end of section 1.
    when: missed_starts_straight and count(turning_legs) > 0
    must: first_turn_station >= latest_section_1.end_station
    else: The turn at {opening_leg.fix} may start {latest_section_1.end_station - first_turn_station} too early.

  first_turn_is_gentle:
    cite: Vol 2 7.5.7b
    says: A first turn at a fix should be of at most 70 degrees.
    when: missed_starts_straight and count(turning_legs) > 0
    should: greatest_change(opening_leg) <= 70 deg
    else: The turn at {opening_leg.fix} is {greatest_change(opening_leg)}.

  turns_are_within_a_right_angle:
    cite: Vol 2 7.5.11
    says: No turn at a fix is of more than 90 degrees, from either track of a DF leg.
    each: flown in turning_legs
    must: greatest_change(flown) <= 90.03 deg
    else: The turn at {flown.fix} is {greatest_change(flown)}; the maximum is 90 degrees.

  legs_are_long_enough:
    cite: Vol 2 7.5.3c
    says: Each TF leg has room for the turns at its ends.
    each: flown in [l for l in turning_legs where after(missed_fix_legs, l).path != "RF"]
    must: round_nearest(onward_track(flown).length, 0.01 NM) >= least_onward_length(flown)
    else: The leg from {flown.fix} is {onward_track(flown).length} long, and needs {least_onward_length(flown)}.

  first_arc_starts_at_full_width:
    cite: Vol 2 7.5.3b
    says: An RF leg follows the straight part only where that has its full width.
    when: missed_starts_straight and count(turning_legs) > 0 and after(missed_fix_legs, opening_leg).path == "RF"
    must: straight_width(first_turn_station, true) >= full_width(opening_leg, true)
    else: The area does not have its full width at {opening_leg.fix}, where the RF leg starts.

  first_fix_altitude_is_reached:
    cite: Vol 2 7.5.7b
    says: The climb reaches an altitude that is required at a first turn fix.
    when: missed_starts_straight and count(turning_legs) > 0 and given(opening_leg.altitude)
    let:
      reached: altitude_climbed_in(max(along_final(first_missed_fix) - latest_section_1.end_station, 0 NM))
    must: reached >= opening_leg.altitude
    else: The climb reaches {reached} at {opening_leg.fix}, which requires {opening_leg.altitude}.

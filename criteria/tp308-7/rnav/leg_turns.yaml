# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.5 to 7.1.11: the turn at the end of each leg before the final. `outer` chooses the outer edge of the
# secondary area in place of the primary boundary.
study: approach
module: rnav_leg_turns
for: leg

rules:
  rnav_inbound_course:
    cite: Vol 2 2.1.7a
    says: The course at the leg's fix, on the geodesic or the arc. A hold ends on its inbound course.
    gives: degT
    value: coded_bearing if is_reversal else track.end_bearing

  rnav_course_change:
    cite: Vol 2 7.1.5
    says: The change of course on to the next leg, positive to the right. The entry to a hold is the hold's own.
    gives: deg
    cases:
      - when: not applies(next_flown_leg) or next_flown_leg.is_reversal
        value: 0 deg
      - value: next_flown_leg.track.start_bearing - rnav_inbound_course

  rnav_meets_arc:
    cite: Vol 2 7.1.11a
    says: Whether an RF leg starts or ends at the leg's fix.
    value: path == "RF" or if_applicable(next_flown_leg.path == "RF", false)

  rnav_is_tangent:
    cite: Vol 2 7.1.11a
    says: Whether the next leg carries on in the same direction.
    reading: The text gives no tolerance for an RF leg. Fixes are published rounded, so it is taken as 1 degree.
    value: abs(rnav_course_change) <= 1 deg

  rnav_turns:
    cite: Vol 2 7.1.5
    says: Whether a fly-by or fly-over turn is drawn at the fix. The intermediate segment draws its own at the PFAF.
    value: >-
      is_flown and flight_phase != "final" and not rnav_ends_at_pfaf and rnav_is_a_turn(rnav_course_change)
      and not (rnav_meets_arc and rnav_is_tangent)

  rnav_ends_at_pfaf:
    cite: Vol 2 7.1.30
    says: Whether this is the last leg of the intermediate segment.
    value: flight_phase == "intermediate" and if_applicable(next_flown_leg.flight_phase == "final", false)

  rnav_flies_over:
    cite: Vol 2 7.1.9
    says: Whether the turn starts after the fix. The turn out of a hold is anticipated (7.1.29).
    let:
      on_common_route: any(l.fly_over for l in final.legs where l.path == "IF" and (l.fix == fix otherwise false))
    value: (fly_over or on_common_route) and not is_reversal

  rnav_tolerance_at(position):
    cite: Vol 2 2.1.8
    says: The along-track tolerance of a fix before the final.
    gives: NM
    value: >-
      rnav_along_track_tolerance("en-route") if distance(position, airport.position) > rnav_terminal_range
      else rnav_along_track_tolerance("terminal")

  rnav_end_tolerance:
    cite: Vol 2 2.1.8
    says: That of the leg's own fix.
    reading: At the PFAF the intermediate segment keeps its own 1 NM, not the 0.3 NM of the final.
    value: rnav_tolerance_at(end_position)

  rnav_slope_altitude:
    cite: Vol 2 7.1.6b(i)
    says: The altitude at the fix of a path that rises from the PFAF at 250 ft/NM, and starts again from any cap.
    gives: ft
    let:
      ahead: next_flown_leg
      projected: ahead.rnav_slope_altitude + 250 ft/NM * (0 NM if ahead.is_reversal else ahead.track.length)
    cases:
      - when: ahead.flight_phase == "final"
        value: altitude otherwise final_approach_fix.altitude otherwise missing("turns need the altitude at the PFAF")
      - value: min(projected, highest_altitude otherwise projected)

  rnav_turn_altitude:
    cite: Vol 2 7.1.6b(i)
    says: The highest altitude in the turn at the fix, as this leg or the common route has it.
    reading: A cap at the fix counts where it is above the slope too, since aircraft may cross at it.
    gives: ft
    let:
      at_fix: '[l for l in [leg] + final.legs where not l.is_reversal and (l.fix == fix otherwise false)]'
      stated: '[max(l.altitude otherwise 0 ft, l.highest_altitude otherwise 0 ft) for l in at_fix]'
      joined_at: '[l for l in final.legs where any(l.fix == a.fix otherwise false for a in legs_ahead)]'
      onward: '[l.altitude for l in joined_at + legs_ahead where given(l.altitude) and not l.is_reversal]'
    cases:
      - when: any(given(l.altitude) for l in [leg] + at_fix)
        value: max([rnav_slope_altitude, altitude otherwise 0 ft] + stated)
      - assumes: A fix that states no altitude is crossed no lower than any that follows it.
        value: max([rnav_slope_altitude] + stated + onward)

  rnav_greatest_initial_turn:
    cite: Vol 2 7.1.24
    says: The greatest change of course at an initial or intermediate fix.
    value: 70 deg if rnav_turn_altitude > 19000 ft else 90 deg

  rnav_fastest_category:
    cite: Vol 2 7.1.7a
    says: The category for which turns are designed.
    gives: category
    value: last([c for c in ["A", "B", "C", "D", "E"] where c in categories])

  rnav_design_speed(height):
    cite: Vol 2 7.1.7a
    says: The speed limit or, without one, the speed of Table 7-1-3 at an altitude.
    takes: {height: ft}
    gives: kt
    value: rnav_limited_speed(rnav_indicated_airspeed(flight_phase, rnav_fastest_category, height))

  rnav_usual_bank:
    cite: Vol 2 7.1.6a
    says: The bank of a turn for which the designer states none.
    value: rnav_standard_bank

  rnav_bank_limit:
    cite: Vol 2 7.1.6a
    says: The greatest bank for the turn.
    gives: deg
    let:
      height: rnav_turn_altitude - airport.elevation
    cases:
      - when: rnav_flies_over
        cite: Vol 2 7.1.6a(ii)
        value: rnav_greatest_bank(height, rnav_end_tolerance)
      - value: rnav_greatest_fly_by_bank(rnav_course_change, height, rnav_end_tolerance)

  rnav_radius_for(bank):
    cite: Vol 2 7.1.7a
    says: The radius of the turn at a bank, or at the greatest bank if that is less.
    takes: {bank: deg}
    gives: NM
    value: >-
      rnav_fix_turn_radius(rnav_design_speed(rnav_turn_altitude), rnav_turn_altitude, airport.elevation,
      min(bank, rnav_bank_limit), rnav_course_change)

  rnav_design_radius:
    cite: Vol 2 7.1.6a
    says: The radius at the designer's bank, or the standard one.
    gives: NM
    value: rnav_radius_for(design_bank otherwise rnav_usual_bank)

  rnav_radius_for_length:
    cite: Vol 2 7.1.5
    says: The radius that the legs must make room for. A turn of up to 10 degrees needs none.
    gives: NM
    value: rnav_design_radius if abs(rnav_course_change) > 10 deg else 0 NM

  rnav_turn_margin(outer):
    cite: Vol 2 7.1.2a
    says: How far a boundary of the turn lies outside the primary area.
    takes: {outer: boolean}
    value: rnav_route_secondary_width(rnav_ends_wide) if outer else 0 NM

  rnav_turn_width(outer):
    cite: Vol 2 7.1.2a
    says: How far it lies from the courses.
    takes: {outer: boolean}
    value: rnav_route_half_width(rnav_ends_wide) + rnav_turn_margin(outer)

  rnav_inner_centre_offset:
    cite: Vol 2 7.1.10
    says: Step 2. The inner primary arc has the turn's radius and half of the half-width. Its centre is this far aside.
    gives: NM
    cases:
      - when: abs(rnav_course_change) > 135 deg
        value: not_assessed("no fly-by area can be drawn for a turn of {abs(rnav_course_change)} at {fix}")
      - value: rnav_turn_width(false) + rnav_design_radius + rnav_turn_width(false) / 2

  rnav_turn_delay(airspeed):
    cite: Vol 2 7.1.9a
    says: The distance flown before a fly-over turn starts.
    takes: {airspeed: kt}
    value: rnav_reaction_and_roll(airspeed)

  rnav_inside_corners:
    cite: Vol 2 7.1.9a
    says: What a fly-over turn adds to the primary area on its inside. Here the boundaries simply meet.
    gives: list of area
    value: '[]'

  rnav_fly_over_turn:
    cite: Vol 2 7.1.9a
    says: Steps 1 to 4. The baseline, and the two arcs that start on it. They have the standard bank.
    gives: fly_over_turn
    let:
      airspeed: rnav_true_airspeed(rnav_design_speed(rnav_turn_altitude), rnav_turn_altitude)
    value: >-
      fly_over_turn(corner = end_position, inbound = rnav_inbound_course, change = rnav_course_change,
      radius = max(rnav_radius_for(rnav_usual_bank), rnav_design_radius),
      baseline = rnav_end_tolerance + rnav_turn_delay(airspeed),
      half_width = rnav_turn_width(false), second_start = rnav_turn_width(true), convergence = 30 deg)

  rnav_turn_reach:
    cite: Vol 2 7.1.3
    says: How far after the fix the turn's area is complete. A fly-by area starts as far before it.
    gives: NM
    cases:
      - when: not rnav_turns
        value: 0 NM
      - when: rnav_flies_over
        value: max(fly_over_reach(rnav_fly_over_turn, rnav_turn_margin(outer)) for outer in [false, true])
      - value: fly_by_reach(rnav_course_change, rnav_inner_centre_offset)

  rnav_inside_of_turn(outer):
    cite: Vol 2 7.1.10
    says: Steps 2 and 3. The inside of a fly-by turn.
    takes: {outer: boolean}
    gives: area
    let:
      to_pfaf: track_between(end_position, final_track.start)
      reaches_taper: >-
        next_flown_leg.flight_phase == "intermediate" and rnav_turn_reach > to_pfaf.length - rnav_taper_before_pfaf
        and abs(to_pfaf.start_bearing - rnav_inbound_course - rnav_course_change) <= 1 deg
      on_final: >-
        position_on(final_track, rnav_taper_past_pfaf, towards_turn(rnav_course_change, rnav_widest_on_final(outer)))
    cases:
      - when: reaches_taper
        cite: Vol 2 7.1.33b
        says: Where the turn reaches the taper, a tangent joins its arc to the final's boundary 1 NM past the PFAF.
        value: >-
          fly_by_inner_area_to(end_position, rnav_inbound_course, rnav_course_change, rnav_inner_centre_offset,
          rnav_turn_width(outer), on_final)
      - value: >-
          fly_by_inner_area(end_position, rnav_inbound_course, rnav_course_change, rnav_inner_centre_offset,
          rnav_turn_width(outer))

  rnav_corner_length:
    cite: Vol 2 2.1.8
    says: How much of each leg's area can lie within the ATT of the bisector.
    value: rnav_turn_width(true) * tan(abs(rnav_course_change) / 2) + rnav_end_tolerance / cos(rnav_course_change / 2)

  rnav_turn_for_inbound(outer):
    cite: Vol 2 7.1.10
    says: What a fly-by turn adds to the inbound leg's own area. Steps 4 and 5 are the arcs about the fix.
    takes: {outer: boolean}
    gives: area
    value: >-
      union(rnav_inside_of_turn(outer),
      area_out_of_corner(end_position, rnav_inbound_course, rnav_course_change, rnav_corner_length,
      rnav_turn_width(outer)))

  rnav_turn_for_outbound(outer):
    cite: Vol 2 7.1.10
    says: What the turn adds to the outbound leg's own area.
    takes: {outer: boolean}
    gives: area
    let:
      width: rnav_turn_width(outer)
      within_tolerance: >-
        corridor(course_through(end_position, rnav_inbound_course), [-rnav_end_tolerance, rnav_end_tolerance],
        [width, width])
    cases:
      - when: rnav_flies_over
        cite: Vol 2 7.1.9a
        says: Steps 5 to 7, and the end of the inbound area, which is evaluated for both legs.
        value: union(fly_over_outer_area(rnav_fly_over_turn, rnav_turn_margin(outer)), within_tolerance)
      - value: >-
          union(rnav_inside_of_turn(outer),
          area_into_corner(end_position, rnav_inbound_course, rnav_course_change, rnav_corner_length, width))

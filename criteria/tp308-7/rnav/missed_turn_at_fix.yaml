# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.7, 7.5.8, 7.5.11, 7.5.12 and 7.5.16: the turn at the fix of a missed approach leg.
study: approach
module: rnav_missed_turn_at_fix
template: true
extends: rnav_missed_turn_at_altitude

rules:
  turning_legs:
    cite: Vol 2 7.5.7
    says: The legs that another follows.
    value: '[l for l in missed_fix_legs where l != last(missed_fix_legs)]'

  onward_track(leg):
    cite: Vol 2 7.5.7
    says: The track from a leg's fix.
    gives: track
    value: after(missed_fix_legs, leg).track

  is_first_turn(leg):
    cite: Vol 2 7.5.7
    says: Whether the turn at a leg's fix is the first of the missed approach.
    value: leg == opening_leg and missed_starts_straight

  inbound_courses(leg):
    cite: Vol 2 7.5.11
    says: The course on which a leg reaches its fix. A DF leg has two, which lie farthest to the left and the right.
    gives: list of degT
    let:
      courses: '[t.end_bearing for t in direct_tracks]'
    cases:
      - when: leg != opening_leg
        value: '[leg.track.end_bearing]'
      - when: missed_starts_straight
        value: '[bearing_on(final_course_line, along_final(first_missed_fix))]'
      - value: '[lowest(c in courses by c - first(courses)), highest(c in courses by c - first(courses))]'

  change_at(leg, inbound):
    cite: Vol 2 7.5.7
    says: The turn from one of them, positive to the right.
    takes: {inbound: degT}
    gives: deg
    value: onward_track(leg).start_bearing - inbound

  greatest_change(leg):
    cite: Vol 2 7.5.11
    says: The greater of the turns.
    value: max(abs(change_at(leg, c)) for c in inbound_courses(leg))

  run_to_fix(leg):
    cite: Vol 2 7.5.6a(2)
    says: The distance from the start of the climb to a leg's fix, measured from fix to fix.
    gives: NM
    let:
      start: straight_end_station if not missed_starts_straight else earliest_section_1.climb_station
      earlier: '[l for l in turning_legs where place_of(missed_fix_legs, l) < place_of(missed_fix_legs, leg)]'
    value: >-
      start - earliest_section_1.climb_station + distance(position_on(final_course_line, start), first_missed_fix)
      + sum([0 NM] + [onward_track(l).length for l in earlier])

  altitude_in_turn(leg):
    cite: Vol 2 7.5.8e
    says: The highest altitude in the turn at a leg's fix.
    gives: ft
    let:
      at_fix: missed_altitude_at_fix(max(highest_start, latest_section_1.aircraft_altitude), run_to_fix(leg), turn_climb)
    value: max(highest_in_turn(at_fix, greatest_change(leg)), leg.altitude otherwise highest_start)

  fix_turn_radius(leg):
    cite: Vol 2 7.1.7a
    says: The radius of that turn with a tailwind.
    gives: NM
    let:
      altitude: altitude_in_turn(leg)
      height: altitude - airport.elevation
      bank: >-
        min(leg.design_bank otherwise rnav_standard_bank,
        rnav_greatest_fly_by_bank(greatest_change(leg), height, fix_tolerance(leg)))
    value: rnav_fix_turn_radius(turn_speed(leg, altitude), altitude, airport.elevation, bank, greatest_change(leg))

  is_a_turn(leg, inbound):
    cite: Vol 2 7.1.5
    says: Whether a turn is drawn. None is where an RF leg joins on a tangent.
    takes: {inbound: degT}
    value: >-
      rnav_is_a_turn(change_at(leg, inbound))
      and not ("RF" in [leg.path, after(missed_fix_legs, leg).path] and abs(change_at(leg, inbound)) <= 1 deg)

  early_distance(leg, inbound):
    cite: Vol 2 7.5.7a
    says: How far before the fix the turn may start (line LL').
    reading: >-
      7.5.11 and 7.5.12 open by giving every later turn the inside of a fly-by and the outside of a fly-over. That is
      followed, though some of their steps ask for less.
    takes: {inbound: degT}
    gives: NM
    cases:
      - when: abs(change_at(leg, inbound)) > 150 deg
        value: not_assessed("no area can be drawn for a turn of {abs(change_at(leg, inbound))} at {leg.fix}")
      - when: not is_a_turn(leg, inbound) or (is_first_turn(leg) and leg.fly_over)
        value: fix_tolerance(leg)
      - value: >-
          missed_early_turn_distance(fix_tolerance(leg),
          rnav_turn_anticipation(fix_turn_radius(leg), change_at(leg, inbound)))

  inbound_width(leg, station, outer):
    cite: Vol 2 7.5.8c
    says: The distance to a boundary of the inbound area, at a distance past the fix.
    takes: {station: NM, outer: boolean}
    gives: NM
    value: straight_width(along_final(first_missed_fix) + station, outer) if is_first_turn(leg) else full_width(leg, outer)

  inside_of_turn(leg, inbound, outer):
    cite: Vol 2 7.5.8c
    says: The inside of the turn, from line LL'. A later turn also has the arc of 7.1.10.
    reading: >-
      The figures are lost. Where cases 2 and 3 would splay from inside the outbound boundary, the area has its full
      width from line LL' on.
    takes: {inbound: degT, outer: boolean}
    gives: area
    let:
      change: change_at(leg, inbound)
      early: early_distance(leg, inbound)
      width: full_width(after(missed_fix_legs, leg), outer)
      half_angle: >-
        half_angle_area(leg.fix.position, inbound, change, early, inbound_width(leg, -early, outer), width,
        onward_track(leg).length)
      centre_offset: fix_turn_radius(leg) + 1.5 * full_width(after(missed_fix_legs, leg), false)
    cases:
      - when: is_first_turn(leg)
        value: half_angle
      - cite: Vol 2 7.5.12a
        value: union(half_angle, fly_by_inner_area(leg.fix.position, inbound, change, centre_offset, width))

  convergence:
    cite: Vol 2 7.5.13b
    says: The angle at which the outside of a fly-over turn returns to the outbound boundary.
    value: 30 deg

  spiral_area(leg, inbound):
    cite: Vol 2 7.5.16
    says: The wind spirals from both ends of line PP', and their tangents. All of this ground is primary area.
    takes: {inbound: degT}
    gives: area
    let:
      change: change_at(leg, inbound)
      turn: turn_in_wind(leg, altitude_in_turn(leg))
      late: missed_late_turn_distance(fix_tolerance(leg), turn.reaction)
      width: inbound_width(leg, late, true)
      entry: course_through(leg.fix.position, inbound)
      spirals: >-
        [wind_spiral(turn, entry, late, towards_turn(change, inward), direction_of_turn(change))
        for inward in ([-width, width] if abs(change) + convergence > 90 deg else [-width])]
      outward: towards_turn(change, -width)
    value: >-
      union(polygon(leg.fix.position, position_on(entry, 0 NM, outward), position_on(entry, late, outward),
      position_on(entry, late)),
      converging_area(spirals, leg.fix.position, inbound + change, change, convergence,
      full_width(after(missed_fix_legs, leg), false)))

  outside_of_turn(leg, inbound, outer):
    cite: Vol 2 7.5.8d
    says: The outside of the turn. Every turn has the arcs about its fix.
    takes: {inbound: degT, outer: boolean}
    gives: area
    let:
      onward: after(missed_fix_legs, leg)
      change: change_at(leg, inbound)
      arcs: area_into_corner(leg.fix.position, inbound, change, early_distance(leg, inbound), full_width(onward, outer))
      late_turn: >-
        fly_over_turn(corner = leg.fix.position, inbound = inbound, change = change, radius = fix_turn_radius(leg),
        baseline = missed_late_turn_distance(fix_tolerance(leg), turn_in_wind(leg, altitude_in_turn(leg)).reaction),
        half_width = full_width(onward, false), second_start = full_width(onward, true), convergence = convergence)
    cases:
      - when: is_first_turn(leg) and not leg.fly_over
        value: arcs
      - when: is_first_turn(leg)
        cite: Vol 2 7.5.8e
        value: union(arcs, spiral_area(leg, inbound))
      - when: leg == opening_leg
        cite: Vol 2 7.5.11b
        value: union(arcs, spiral_area(leg, inbound))
      - cite: Vol 2 7.5.12b
        value: union(arcs, fly_over_outer_area(late_turn, full_width(onward, outer) - full_width(onward, false)))

  onward_area(leg, outer):
    cite: Vol 2 7.5.7b
    says: The area of the turn at a leg's fix, and of the leg after it.
    takes: {outer: boolean}
    gives: area
    let:
      onward: after(missed_fix_legs, leg)
      width: full_width(onward, outer)
      turns: '[c for c in inbound_courses(leg) where is_a_turn(leg, c)]'
    value: >-
      union([corridor(onward.track, [-fix_tolerance(leg), onward.track.length + fix_tolerance(onward)], [width, width])]
      + [inside_of_turn(leg, c, outer) for c in turns] + [outside_of_turn(leg, c, outer) for c in turns])

  early_baselines(leg):
    cite: Vol 2 7.5.11a
    says: Line LL' of each inbound course. It is drawn 50 ft thick on its near side, so that a search soon lands on it.
    gives: area
    let:
      width: full_width(after(missed_fix_legs, leg), true)
    value: >-
      union(corridor(course_through(leg.fix.position, c), [-early_distance(leg, c) - 50 ft, -early_distance(leg, c)],
      [width, width]) for c in inbound_courses(leg))

  ground_before_baselines(leg, outer):
    cite: Vol 2 7.5.12a
    says: The arc inside a later turn may start before line LL'. That ground is measured with the inbound leg.
    takes: {outer: boolean}
    gives: list of area
    value: >-
      [short_of_line(inside_of_turn(leg, c, outer), leg.fix.position, c, -early_distance(leg, c))
      for c in (inbound_courses(leg) if leg in turning_legs else []) where is_a_turn(leg, c)]

  room_before_fix(leg):
    cite: Vol 2 7.5.3c
    says: The length of a leg that the turn at its fix takes up.
    gives: NM
    value: max(early_distance(leg, c) for c in inbound_courses(leg)) if leg in turning_legs else fix_tolerance(leg)

  least_onward_length(leg):
    cite: Vol 2 7.5.3c
    says: The least length of the leg after a turn.
    gives: NM
    let:
      onward: after(missed_fix_legs, leg)
      angle: greatest_change(leg)
      next_angle: greatest_change(onward) if onward in turning_legs and not onward.fly_over else 0 deg
      radius: fix_turn_radius(leg) if angle > 10 deg else 0 NM
      next_radius: fix_turn_radius(onward) if next_angle > 10 deg else 0 NM
      turn: turn_in_wind(leg, altitude_in_turn(leg))
      inbound: highest(c in inbound_courses(leg) by abs(change_at(leg, c)))
      change: change_at(leg, inbound)
      late: missed_late_turn_distance(fix_tolerance(leg), turn.reaction)
      width: inbound_width(leg, late, true)
      ends: >-
        [spiral_to_bearing(wind_spiral(turn, course_through(leg.fix.position, inbound), late, towards_turn(change, inward),
        direction_of_turn(change)), inbound + change + (convergence if change > 0 deg else -convergence)).end
        for inward in ([-width, width] if angle + convergence > 90 deg else [-width])]
      rejoins: max(along(p, onward.track) + abeam(p, onward.track) / tan(convergence) for p in ends)
    cases:
      - when: not leg.fly_over
        value: least_leg_after_fly_by(radius, angle, next_radius, next_angle)
      - when: leg == opening_leg and angle > 10 deg
        cite: Vol 2 7.5.13c
        says: The converging line meets the track before the next turn may start.
        reading: 7.5.3c adds the greater of the DTA and the ATT, and 7.5.13c both. Both are added.
        value: max(least_leg_after_fly_over(radius, angle, next_radius, next_angle), rejoins + room_before_fix(onward))
      - value: least_leg_after_fly_over(radius, angle, next_radius, next_angle)

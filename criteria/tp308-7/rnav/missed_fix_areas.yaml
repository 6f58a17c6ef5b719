# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.8, 7.5.11, 7.5.12 and 7.5.16: the area of the turn at a fix, and the length that it needs.
study: approach
module: rnav_missed_fix_areas
template: true
extends: rnav_missed_turn_at_fix

rules:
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

  late_distance(leg):
    cite: Vol 2 7.5.7a
    says: How far past the fix a fly-over turn may start (line PP').
    gives: NM
    value: missed_late_turn_distance(fix_tolerance(leg), turn_in_wind(leg, altitude_in_turn(leg)).reaction)

  fix_spirals(leg, inbound):
    cite: Vol 2 7.5.16
    says: The wind spirals from the ends of that line, until they converge. The inner one shows only past a right angle.
    takes: {inbound: degT}
    gives: list of spiral
    let:
      change: change_at(leg, inbound)
      width: inbound_width(leg, late_distance(leg), true)
      converging: inbound + change + (convergence if change > 0 deg else -convergence)
    value: >-
      [spiral_to_bearing(wind_spiral(turn_in_wind(leg, altitude_in_turn(leg)), course_through(leg.fix.position, inbound),
      late_distance(leg), towards_turn(change, inward), direction_of_turn(change)), converging)
      for inward in ([-width, width] if abs(change) + convergence > 90 deg else [-width])]

  spiral_area(leg, inbound):
    cite: Vol 2 7.5.16
    says: The ground inside them and their tangents. All of it is primary area.
    reading: As after a turn at an altitude, the area also takes in aircraft that start the turn heading into the wind.
    takes: {inbound: degT}
    gives: area
    let:
      change: change_at(leg, inbound)
      late: late_distance(leg)
      entry: course_through(leg.fix.position, inbound)
      outward: towards_turn(change, -inbound_width(leg, late, true))
      spirals: fix_spirals(leg, inbound)
      drifts: '[spiral_to_bearing(drift_envelope(s), s.end_bearing) for s in spirals]'
    value: >-
      union(polygon(leg.fix.position, position_on(entry, 0 NM, outward), position_on(entry, late, outward),
      position_on(entry, late)),
      converging_area(spirals + drifts, leg.fix.position, inbound + change, change, convergence,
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
        fly_over_turn(corner = leg.fix.position, inbound = inbound, change = change, radius = fly_over_radius(leg),
        baseline = late_distance(leg), half_width = full_width(onward, false), second_start = full_width(onward, true),
        convergence = convergence)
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

  early_baselines(leg, outer):
    cite: Vol 2 7.5.11a
    says: Line LL' of each inbound course. It is drawn 50 ft thick on its near side, so that a search soon lands on it.
    takes: {outer: boolean}
    gives: area
    let:
      width: full_width(after(missed_fix_legs, leg), outer)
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
      ends: '[s.end for c in inbound_courses(leg) for s in fix_spirals(leg, c)]'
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

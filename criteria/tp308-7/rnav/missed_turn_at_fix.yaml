# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.7 and 7.5.11: the courses, the radius and the early start of the turn at the fix of a missed approach leg.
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

  altitude_at_fix(leg):
    cite: Vol 2 7.5.8e
    says: The highest altitude at a leg's fix.
    gives: ft
    let:
      climbed: missed_altitude_at_fix(max(highest_start, latest_section_1.aircraft_altitude), run_to_fix(leg), turn_climb)
    value: max(highest_in_turn(climbed, 0 deg), leg.altitude otherwise highest_start)

  altitude_in_turn(leg):
    cite: Vol 2 7.5.8e
    says: The highest altitude in the turn there.
    gives: ft
    value: max(highest_in_turn(altitude_at_fix(leg), greatest_change(leg)), altitude_at_fix(leg))

  greatest_fix_bank(leg):
    cite: Vol 2 7.1.6a
    says: The greatest bank for that turn.
    gives: deg
    value: >-
      rnav_greatest_fly_by_bank(greatest_change(leg), altitude_in_turn(leg) - airport.elevation, fix_tolerance(leg))

  radius_at_bank(leg, bank):
    cite: Vol 2 7.1.7a
    says: The radius of that turn with a tailwind, at a bank or at the greatest if that is less.
    takes: {bank: deg}
    gives: NM
    let:
      altitude: altitude_in_turn(leg)
    value: >-
      rnav_fix_turn_radius(turn_speed(leg, altitude), altitude, airport.elevation, min(bank, greatest_fix_bank(leg)),
      greatest_change(leg))

  fly_over_radius(leg):
    cite: Vol 2 7.1.6a(ii)
    says: The outside of a fly-over turn is never drawn for more than the standard bank.
    gives: NM
    cases:
      - when: leg.design_bank > rnav_standard_bank otherwise false
        value: max(radius_at_bank(leg, rnav_standard_bank), fix_turn_radius(leg))
      - value: fix_turn_radius(leg)

  fix_turn_radius(leg):
    cite: Vol 2 7.1.7a
    says: The radius at the designer's bank, or the standard one.
    gives: NM
    value: radius_at_bank(leg, leg.design_bank otherwise rnav_standard_bank)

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

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.15 and 7.1.16: a segment of a Q or T route, which is flown both ways.
study: airway
for: segment
when: phase == "airway" and leg.route.rnav
cite: Vol 2 7.1.15
extends: airway
instead: true
drops: [route_has_course_guidance, changeover_lies_between_the_navaids, changeover_point, minimum_turning_altitude,
  higher_turns_are_clear, outbound_variation_point, inbound_variation_point]

rules:
  protected:
    replaces: true
    cite: Vol 2 7.1.15
    says: One airspace serves every altitude, because its turns are drawn for the highest.
    value: route_airspace(turning_altitude = 0 ft)

  route_ceiling(flown):
    cite: Vol 2 7.1.6b(i)
    says: The highest altitude on a leg.
    takes: {flown: leg}
    gives: ft
    cases:
      - when: given(flown.highest_altitude)
        value: max(flown.highest_altitude, flown.altitude otherwise 0 ft)
      - assumes: >-
          A leg that states no highest altitude is flown up to 17,999 ft or, if its MEA is above that, at any level.
        value: 60000 ft if (flown.altitude otherwise 0 ft) >= 18000 ft else 17999 ft

  turn_at(segment_end):
    cite: Vol 2 7.1.15
    says: The turn on to the segment at one end.
    when: segment_end.is_bend and rnav_is_a_turn(segment_end.inward.start_bearing - segment_end.arriving)
    gives: en_route_turn
    value: >-
      en_route_turn(corner = segment_end.inward.start, inbound = segment_end.arriving,
      change = segment_end.inward.start_bearing - segment_end.arriving, flies_over = segment_end.arrival.fly_over,
      height = max(route_ceiling(leg), route_ceiling(segment_end.neighbour)), bank = segment_end.arrival.design_bank)

  route_turns:
    cite: Vol 2 7.1.15
    says: The turns at both ends.
    gives: list of en_route_turn
    value: '[turn_at(e) for e in route_ends where applies(turn_at(e))]'

  least_length_from(entry, exit):
    cite: Vol 2 7.1.16
    says: The length that the turns and their areas need in one direction.
    takes: {entry: segment_end, exit: segment_end}
    gives: NM
    let:
      radius: if_applicable(turn_at(entry).radius_for_length, 0 NM)
      angle: if_applicable(turn_at(entry).change, 0 deg)
      next_radius: 0 NM if exit.arrival.fly_over else if_applicable(turn_at(exit).radius_for_length, 0 NM)
      next_angle: if_applicable(turn_at(exit).change, 0 deg)
      for_turns: >-
        least_leg_after_fly_over(radius, angle, next_radius, next_angle) if entry.arrival.fly_over
        else least_leg_after_fly_by(radius, angle, next_radius, next_angle)
    value: max(for_turns, if_applicable(turn_at(entry).reach, 0 NM))

checks:
  route_turn_is_allowed:
    cite: Vol 2 7.1.15
    says: The course changes by no more than 90 degrees, or 70 degrees from FL195.
    each: bend in route_turns
    let:
      limit: 70 deg if bend.height >= 19500 ft else 90 deg
    must: abs(bend.change) <= limit + 0.03 deg
    else: The course changes by {abs(bend.change)} at {bend.corner}, and the limit is {limit}.

  route_turn_is_preferred:
    cite: Vol 2 7.1.15
    says: A change of no more than 70 degrees is preferred.
    each: bend in route_turns
    should: abs(bend.change) <= 70 deg
    else: The course changes by {abs(bend.change)} at {bend.corner}. Up to 70 deg is preferred.

  route_turns_are_drawn_high_enough:
    cite: Vol 2 7.1.6b(i)
    says: The turns are drawn for an altitude that is not below the MOCA.
    each: bend in route_turns
    must: >-
      so_far(minimum_altitude) <= bend.height
      or missing("the turns are drawn for {bend.height}, below the MOCA; state the leg's highest altitude")
    else: The turns are drawn for too low an altitude.

  route_leg_length_is_allowed:
    cite: Vol 2 7.1.16
    says: The leg has room for its turns in both directions, and is at most 500 miles long.
    let:
      least: >-
        max(least_length_from(first(route_ends), last(route_ends)),
        least_length_from(last(route_ends), first(route_ends)))
    must: least <= round_nearest(leg.track.length, 0.01 NM) <= 500 NM
    else: The leg is {leg.track.length} long. It needs {least}, and the limit is 500 NM.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.17: the turn from an airway on to an RNAV or RNP feeder.
study: approach
module: rnav_feeder_entry
for: segment
template: true

rules:
  entry_turn_altitude:
    cite: Vol 2 7.1.6b(i)
    says: The altitude for which a turn on to the leg is drawn. It is never below the leg's own.
    gives: ft
    value: max(leg.previous_leg.rnav_turn_altitude, leg.altitude otherwise 0 ft)

  turn_from_course(inbound):
    cite: Vol 2 7.1.17
    says: The turn on to the leg from one course.
    takes: {inbound: degT}
    gives: en_route_turn
    let:
      entry: leg.previous_leg
    value: >-
      en_route_turn(corner = leg.start_position, inbound = inbound, change = leg.track.start_bearing - inbound,
      height = entry_turn_altitude, flies_over = entry.fly_over, bank = entry.design_bank)

  turns_from_airways:
    cite: Vol 2 7.1.17
    says: The turns on to the first leg, where its fix is on an airway.
    reading: >-
      The reference to chapter 2 finds no construction there. The turns of 7.1.9 and 7.1.10 are drawn, at the en route
      width.
    gives: list of en_route_turn
    let:
      entry: leg.previous_leg
    cases:
      - when: entry.path != "IF"
        value: '[]'
      - when: given(entry.airway_courses)
        value: '[turn_from_course(c) for c in entry.airway_courses where rnav_is_a_turn(leg.track.start_bearing - c)]'
      - assumes: A feeder route that gives no airway courses is drawn without a turn, and checked for every one.
        value: '[]'

  any_entry_primary:
    cite: Vol 2 7.1.17
    says: The primary area of every turn that 7.1.15 allows, which is up to 90 degrees either way.
    reading: The turns are drawn 15 degrees apart, and the area is what a string pulled round them all encloses.
    gives: area
    value: >-
      hull(turn_from_course(leg.track.start_bearing + sign * angle).outbound_area(false)
      for angle in steps(15 deg, 90 deg, 15 deg) for sign in [-1, 1])

  any_entry_area:
    cite: Vol 2 7.1.17
    says: The same with a secondary area round it.
    gives: area
    value: buffer(any_entry_primary, rnav_secondary_width(true))

  altitude_in_any_entry(obstacle):
    cite: Vol 2 7.1.18
    says: The altitude that an obstacle needs in that area, or in the secondary area round it.
    gives: ft
    let:
      share: clamp(1 - distance_to(obstacle, any_entry_primary) / rnav_secondary_width(true), 0, 1)
      tapered: secondary_clearance(obstacle) * share + en_route_mountain_addition(obstacle)
    value: assumed_top(obstacle) + (primary_clearance(obstacle) if inside(obstacle, any_entry_primary) else tapered)

checks:
  turn_from_airway_is_allowed:
    cite: Vol 2 7.1.17
    says: A turn from an airway has the limits of any other, and its area ends on the leg.
    each: bend in turns_from_airways
    let:
      limit: 70 deg if bend.height >= 19500 ft else 90 deg
    must: abs(bend.change) <= limit + 0.03 deg and bend.reach <= leg.track.length
    else: >-
      The turn from the airway is {abs(bend.change)}, and the limit is {limit}. Its area must also end within the leg's
      {leg.track.length}.

  leg_has_room_after_the_airway:
    cite: Vol 2 7.1.16
    says: The leg holds both the turn from the airway and the turn at its end.
    each: bend in turns_from_airways
    let:
      next_radius: 0 NM if leg.rnav_flies_over else leg.rnav_radius_for_length
      least: >-
        least_leg_after_fly_over(bend.radius_for_length, bend.change, next_radius, leg.rnav_course_change)
        if bend.flies_over
        else least_leg_after_fly_by(bend.radius_for_length, bend.change, next_radius, leg.rnav_course_change)
    must: round_nearest(leg.track.length, 0.01 NM) >= least
    else: The leg is {leg.track.length} long, and needs {least} after the turn from {bend.inbound}.

  entry_turn_is_designed_high_enough:
    cite: Vol 2 7.1.6b(i)
    says: Where the first leg states no altitude, the turn on to it is drawn for one that is not below its minimum.
    when: leg.previous_leg.path == "IF" and not given(leg.altitude)
    must: >-
      so_far(minimum_altitude) <= entry_turn_altitude
      or missing("the turn from the airway is drawn for {entry_turn_altitude}; state the altitude of the leg")
    else: The turn from the airway is drawn for too low an altitude.

  turn_from_the_airway_is_clear:
    cite: Vol 2 7.1.17
    says: The study does not give the airway's course, so the turn from it passes only if every such turn is clear.
    when: leg.previous_leg.path == "IF" and not given(leg.previous_leg.airway_courses)
    let:
      added: without(any_entry_area, primary_area)
      raw: highest(o in obstacles(added) where counts(o) by altitude_in_any_entry(o))
      worst: >-
        highest(o in displaced(raised_for_accuracy(raw, "initial"), position_doubt(raw, "initial"))
        by altitude_in_any_entry(o))
    must: >-
      flown_altitude >= with_trees(altitude_in_any_entry(worst))
      or not_assessed("a turn from the airway may pass over {raw}; give the airway_courses of the first leg")
    else: The turn from the airway is not assessed.

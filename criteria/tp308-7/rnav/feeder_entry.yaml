# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.17: the turn on to a feeder from an airway whose course the study does not give.
study: approach
module: rnav_feeder_entry
for: segment
template: true

rules:
  turn_from_course(inbound):
    cite: Vol 2 7.1.17
    says: The turn on to the leg from one course.
    takes: {inbound: degT}
    gives: en_route_turn
    let:
      entry: leg.previous_leg
    value: >-
      en_route_turn(corner = leg.start_position, inbound = inbound, change = leg.track.start_bearing - inbound,
      height = max(entry.rnav_turn_altitude, entry.highest_altitude otherwise 0 ft), flies_over = entry.fly_over,
      bank = entry.design_bank)

  any_entry_primary:
    cite: Vol 2 7.1.17
    says: The primary area of every turn that 7.1.15 allows, which is up to 90 degrees either way.
    reading: The turns are drawn 15 degrees apart, and the area is what a string pulled round them all encloses.
    gives: area
    value: >-
      hull(turn_from_course(leg.track.start_bearing + sign * angle).outbound_area(false)
      for angle in steps(15 deg, 90 deg, 15 deg) for sign in [-1, 1])

  altitude_in_any_entry(obstacle):
    cite: Vol 2 7.1.18
    says: The altitude that an obstacle needs in that area, or in the secondary area round it.
    gives: ft
    let:
      share: clamp(1 - distance_to(obstacle, any_entry_primary) / rnav_secondary_width(true), 0, 1)
      tapered: secondary_clearance(obstacle) * share + en_route_mountain_addition(obstacle)
    value: assumed_top(obstacle) + (primary_clearance(obstacle) if inside(obstacle, any_entry_primary) else tapered)

checks:
  turn_from_the_airway_is_clear:
    cite: Vol 2 7.1.17
    says: The study does not give the airway's course, so the turn from it passes only if every such turn is clear.
    when: leg.previous_leg.path == "IF" and not given(leg.previous_leg.airway_courses)
    let:
      added: without(buffer(any_entry_primary, rnav_secondary_width(true)), primary_area)
      raw: highest(o in obstacles(added) where counts(o) by altitude_in_any_entry(o))
      worst: >-
        highest(o in displaced(raised_for_accuracy(raw, "initial"), position_doubt(raw, "initial"))
        by altitude_in_any_entry(o))
    must: >-
      flown_altitude >= with_trees(altitude_in_any_entry(worst))
      or not_assessed("a turn from the airway may pass over {raw}; give the airway_courses of the first leg")
    else: The turn from the airway is not assessed.

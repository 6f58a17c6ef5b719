# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 220: feeder routes.
study: approach
for: segment
when: phase == "feeder" and type not in ["RNAV", "RNP"] and not leg.is_radar_route and not joins_by_rnav
cite: Vol 1 220
extends: route_segment

rules:
  route_ends:
    cite: Vol 1 220a
    says: A feeder is flown one way. At a course reversal its area stops square through the fix.
    reading: >-
      Words are missing from the sentence on feeders of more than 25 NM. The en route criteria are applied to all
      feeders.
    gives: list of segment_end
    let:
      earlier: if_applicable(leg.previous_leg, leg)
      follows_a_leg: earlier != leg and earlier.is_flown and not earlier.is_reversal
      start: >-
        segment_end(arrival = earlier, station = 0 NM, inward = leg.track, neighbour = earlier,
        arriving = earlier.track.end_bearing) if follows_a_leg
        else segment_end(arrival = earlier, station = 0 NM, inward = leg.track)
      end: >-
        segment_end(arrival = leg, station = leg.track.length, inward = backwards(leg.track), is_entered = false,
        is_cut_square = true) if not goes_straight_on
        else segment_end(arrival = leg, station = leg.track.length, inward = backwards(leg.track), is_entered = false,
        arriving = onward_leg.track.start_bearing + 180 deg)
    value: '[start, end]'

  onward_leg:
    cite: Vol 1 220b
    says: The next leg that is flown.
    gives: leg
    value: leg.next_leg if leg.next_leg.is_flown else leg.next_leg.next_leg

  goes_straight_on:
    cite: Vol 1 220a
    says: Whether the feeder leads to a segment with a track, and not to a course reversal.
    let:
      reverses: any(l.is_reversal and (l.fix == leg.fix otherwise false) for t in transitions for l in t.legs)
    value: >-
      applies(onward_leg) and not onward_leg.is_reversal and not (reverses and leg == last(leg.route.legs))
      and assessed(onward_leg.track)

  joining_area(radius):
    cite: Vol 1 1715
    says: >-
      All that a turn from an airway on any course could add at the feeder's first fix. The arcs reach two radii from
      where they start, and come back at 30 degrees.
    takes: {radius: NM}
    gives: area
    let:
      start: first(route_ends)
      error: max(start.fix_error, 2 NM)
      aside: 2 NM if start.arrival.ends_over_navaid else leg.route_half_width(0 NM)
      reach: sqrt(error^2 + aside^2) + 2 * radius
    value: hull(circle(leg.track.start, reach), position_on(leg.track, reach / sin(30 deg)))

  joining_secondary:
    cite: Vol 1 1715a(2)
    says: The width of the secondary area round it.
    gives: NM
    value: max(2 NM, leg.route_outer_width(0 NM) - leg.route_half_width(0 NM))

  feeder_gradient:
    cite: Vol 1 220
    says: The descent from the altitude at the fix before.
    when: given(leg.altitude) and given(leg.previous_leg.altitude)
    report: true
    gives: ft/NM
    value: max(leg.previous_leg.altitude - leg.altitude, 0 ft) / leg.track.length

  initial_fix_altitudes:
    cite: Vol 1 220
    says: The altitudes at which the approach begins, in the feeder's own route or in those that start where it ends.
    gives: list of ft
    let:
      end: last([l for l in leg.route_legs where l.flight_phase == "feeder"])
      others: >-
        [first(l in t.legs where l.is_flown) for t in transitions where t != leg.route and end == last(leg.route_legs)
        and any(l.is_flown for l in t.legs) and (first(t.legs).fix == end.fix otherwise false)]
      starts: '[l for l in if_applicable([end.next_flown_leg], []) + others where l.flight_phase != "feeder"]'
    value: '[l.entry_altitude otherwise l.altitude for l in starts where given(l.entry_altitude otherwise l.altitude)]'

checks:
  turn_from_the_airway_is_clear:
    cite: Vol 1 1713
    says: The study does not give the airway's course, so the turn from it passes only if every such turn is clear.
    when: not given(first(route_ends).neighbour) and not first(route_ends).arrival.route_continues
    let:
      height: max(flown_altitude, first(route_ends).arrival.altitude otherwise 0 ft)
      band: max(floor for floor in [0 ft, 10000 ft, 18000 ft] where floor <= max(so_far(height), 0 ft))
      any_turn: route_airspace(turning_altitude = band, with_joining = true)
    must: >-
      flown_altitude >= any_turn.unrounded_altitude or not_assessed("a turn from the airway may pass over
      {any_turn.controlling_obstacle}; begin the transition with the airway's last leg, marked route_continues")
    else: The turn from the airway is not assessed.

  feeder_is_not_below_the_initial_fix:
    cite: Vol 1 220
    says: A feeder is no lower than the altitude at the initial approach fix.
    when: given(leg.altitude) and count(initial_fix_altitudes) > 0
    must: leg.altitude >= max(initial_fix_altitudes)
    else: "{leg.altitude} is below the {max(initial_fix_altitudes)} at which the approach begins."

  feeder_is_within_service_range:
    cite: Vol 1 220
    says: A feeder stays within the service volume of the navaids that guide it, where the study gives that.
    each: station in [station for station in leg.guiding_navaids where given(station.service_range)]
    let:
      changeover: >-
        clamp(leg.changeover_distance - leg.distance_from_navaid, 0 NM, leg.track.length) if leg.changes_over else 0 NM
      ends: '[s for s in [0 NM, leg.track.length] where leg.navaid_guiding_at(s) == station]'
      farthest: >-
        max(distance(station.position, position_on(leg.track, s)) for s in ends + [changeover]) if count(ends) > 0
        else 0 NM
    must: farthest <= station.service_range
    else: The feeder uses {station} out to {farthest}, and its service range is {station.service_range}.

  feeder_turn_is_within_limit:
    cite: Vol 1 220b
    says: The turn on to the next straight segment is at most 120 degrees.
    when: goes_straight_on and onward_leg.path not in ["AF", "RF"]
    let:
      angle: abs(onward_leg.track.start_bearing - leg.track.end_bearing)
    must: angle <= 120 deg
    else: The turn at the end of the feeder is {angle}.

  feeder_descent_is_within_limit:
    cite: Vol 1 220
    says: The descent is at most 500 ft/NM, or 1,000 ft/NM for a high altitude penetration.
    must: feeder_gradient <= (1000 ft/NM if high_altitude else 500 ft/NM)
    else: The feeder descends at {feeder_gradient}.

  feeder_descent_is_optimum:
    cite: Vol 1 220
    says: The optimum is 250 ft/NM, or 800 ft/NM for a high altitude penetration.
    should: feeder_gradient <= (800 ft/NM if high_altitude else 250 ft/NM)
    else: The feeder descends at {feeder_gradient}, which is steeper than the optimum.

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

  feeder_gradient:
    cite: Vol 1 220
    says: The descent from the altitude at the fix before.
    when: given(leg.altitude) and given(leg.previous_leg.altitude)
    report: true
    gives: ft/NM
    value: max(leg.previous_leg.altitude - leg.altitude, 0 ft) / leg.track.length

checks:
  feeder_is_not_below_the_initial_fix:
    cite: Vol 1 220
    says: A feeder is no lower than the altitude at the initial approach fix.
    when: given(leg.altitude) and given(onward_leg.altitude) and onward_leg.flight_phase != "feeder"
    must: leg.altitude >= onward_leg.altitude
    else: "{leg.altitude} is below the {onward_leg.altitude} at which the approach begins."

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

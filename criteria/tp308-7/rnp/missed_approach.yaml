# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4: the limits on an RNP AR missed approach. Its altitude is that of Volume 1, 274 and 278.
study: approach
module: rnp_missed_approach
for: missed_approach_segment
when: line == "RNP" and not given(highest_start)
cite: Vol 2 6.4.1
extends: [rnp_missed_surface, level_segment]
drops: [flown_altitude, clearance_surface]

rules:
  stated_altitude:
    cite: Vol 1 270
    says: The altitude that the study gives at the clearance limit.
    report: true
    gives: ft
    value: >-
      last(missed_approach.legs).altitude otherwise max(l.altitude for l in missed_approach.legs where given(l.altitude))
      otherwise missing("the missed approach states no altitude")

  primary_clearance(obstacle):
    cite: Vol 1 274b
    says: The clearance for holding or, without a hold, for flight en route (278).
    gives: ft
    let:
      precipitous: max([0 ft] + [l.precipitous_addition for l in rnp_missed_route])
    value: 1000 ft + precipitous + (0 ft if applies(missed_approach_hold_leg) else en_route_mountain_addition(obstacle))

  clearance(obstacle):
    replaces: true
    cite: Vol 2 6.1.1b
    says: The clearance does not taper.
    value: primary_clearance(obstacle)

  accuracy_class(obstacle):
    cite: Annex E 1.1b
    says: The row of the accuracy standards for the level surface.
    value: '"non-precision"'

  level_altitude:
    cite: Vol 1 274b
    says: The highest of the altitude over the obstacles, the minimum holding altitude and the airway's altitude.
    gives: ft
    value: >-
      max(round_up(unrounded_altitude, 100 ft), if_applicable(missed_approach_hold.minimum_altitude, 0 ft),
      missed_approach_airway_altitude otherwise 0 ft)

  end_surface_elevation:
    cite: Vol 1 274c(1)
    says: The elevation of the sloping surface at the clearance limit.
    when: not applies(why_not_assessed)
    report: true
    gives: ft
    value: section_1b_at(max(leg_start_from_ab(last(climb_legs)) + last(climb_legs).track.length, 0 ft))

  needs_climb_in_hold:
    cite: Vol 1 274c(3)
    says: Whether that is still below the surface under the missed approach altitude, or under the way on from the hold.
    report: true
    minimum: true
    let:
      top: max(so_far(level_altitude), stated_altitude otherwise 0 ft, if_applicable(altitude_after_holding, 0 ft))
    value: applies(end_surface_elevation) and end_surface_elevation < top - so_far(controlling_clearance)

  minimum_altitude:
    replaces: true
    cite: Vol 1 274c(3)(c)
    says: The lowest missed approach altitude that may be charted.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: applies(why_not_assessed)
        value: partly_assessed(level_altitude, why_not_assessed)
      - when: needs_climb_in_hold and applies(rnp_climbing_hold)
        value: max(level_altitude, rnp_climbing_hold.minimum_altitude)
      - value: level_altitude

  turns_at_low_rnp:
    cite: Vol 2 6.4.4a
    says: Whether the route turns after starting at an RNP below 1.
    value: opening_rnp < 1 NM and applies(first_turn_station)

  turn_point:
    cite: Vol 2 6.4.4a
    says: Where the first turn starts.
    gives: position
    value: position_on(whole_track, first_turn_station)

checks:
  route_is_assessed:
    cite: Vol 2 6.4.1b
    says: Chapter 6 protects the whole route.
    must: not_assessed(why_not_assessed) if applies(why_not_assessed) else true
    else: The route is not assessed.

  altitude_is_high_enough:
    replaces: true
    cite: Vol 1 278
    says: The missed approach specifies an altitude, which allows holding or flight en route.
    must: stated_altitude >= minimum_altitude
    else: >-
      {stated_altitude} is {minimum_altitude - stated_altitude} too low. {controlling_obstacle} needs
      {unrounded_altitude}; the hold or the airway may need more.

  climb_ends_by_the_clearance_limit:
    cite: Vol 1 278
    says: Without a hold, the surface reaches the level one by the clearance limit.
    when: not applies(missed_approach_hold_leg) and applies(end_surface_elevation)
    must: not needs_climb_in_hold
    else: The surface is only at {end_surface_elevation} at the clearance limit. Add a hold in which to climb.

  stated_climb_is_allowed:
    cite: Vol 2 6.4.6f
    says: A stated climb is at most 425 ft/NM.
    when: given(missed_approach_climb)
    must: missed_approach_climb.gradient <= rnp_steepest_climb
    else: A climb of {missed_approach_climb.gradient} is too steep. The surface is drawn for {rnp_steepest_climb}.

  low_rnp_turn_is_high_enough:
    cite: Vol 2 6.4.4a
    says: Below RNP 1, no turn starts under 500 ft.
    reading: >-
      The height is taken above the airport or, if that is higher, the ground under the start of the turn. It follows
      the height loss and the least climb.
    when: turns_at_low_rnp
    let:
      run: max(first_turn_station - ab_station, 0 NM)
      gained: climb_gradient * min(run, steep_length) + rnav_standard_climb * max(run - steep_length, 0 NM)
      below: highest(o in terrain(circle(turn_point, 100 ft)) by o.elevation)
      ground: max([airport.elevation] + if_applicable([below.elevation], []))
      above_ground: start_altitude - 50 ft + gained - ground
    must: above_ground >= 500 ft
    else: The first turn starts {above_ground} above the ground, and the least is 500 ft.
    examples:
      - says: The aircraft is at 1,650 ft, which is 650 ft above the airport and 450 ft above the ground.
        given: {line: RNP, turns_at_low_rnp: true, start_altitude: 1300 ft, first_turn_station: 7 NM, ab_station: 5 NM,
          turn_point: 45N 075W, airport: {position: 45N 075W, elevation: 1000 ft}}
        ground: 1200 ft
        expect: fail

  low_rnp_turns_on_arcs:
    cite: Vol 2 6.4.1b
    says: Below RNP 1, the route turns only on RF legs.
    each: flown in [l for l in rnp_missed_legs where l.rnp_value < 1 NM]
    must: not turns_after(flown)
    else: The course changes by {abs(change_after(flown))} at {flown.fix}. At RNP {flown.rnp_value} that needs an RF leg.

  low_rnp_turn_is_late_enough:
    cite: Vol 2 6.4.4a
    says: Nor does it start within ten seconds of the DA point.
    when: turns_at_low_rnp
    let:
      speed: rnav_true_airspeed(rnav_indicated_airspeed("final", category, start_altitude), start_altitude)
    must: first_turn_station - da_station >= least_distance_to_missed_turn(speed)
    else: The first turn must start at least {least_distance_to_missed_turn(speed)} after the DA point.

  low_rnp_turn_is_past_the_runway:
    cite: Vol 2 6.4.4a
    says: Where it can, the turn waits for the end of the runway.
    when: turns_at_low_rnp
    should: first_turn_station >= final_end_station + distance(runway.threshold, runway.end)
    else: The first turn starts before the end of the runway.

  turn_is_allowed:
    cite: Vol 2 6.2.9a
    says: A fly-by turn is at most 90 degrees, or 70 degrees above FL195.
    each: flown in [l for l in rnp_missed_legs where turns_after(l)]
    must: abs(change_after(flown)) <= rnp_greatest_turn(highest_in_turn_after(flown))
    else: The course changes by {abs(change_after(flown))} at {flown.fix}. So sharp a turn needs an RF leg.

  leg_is_long_enough:
    cite: Vol 2 6.2.4
    says: Each leg is long enough for its RNP, and for any turns of more than 10 degrees at its ends.
    each: flown in rnp_missed_legs
    let:
      turns: >-
        sum([0 NM] + [anticipation_after(l) for l in [before(climb_legs, flown), flown]
        where abs(change_after(l)) > 10 deg and l != first(climb_legs)])
      least: 2 * flown.rnp_value if flown.path == "RF" else max(turns, min(2 * flown.rnp_value, 1 NM))
    must: round_nearest(flown.track.length, 0.01 NM) >= least
    else: "{flown.description} is {flown.track.length} long, and needs {least}."

  speed_limit_is_allowed:
    cite: Vol 2 7.1.6b
    says: A speed limit is no lower than Table 7-1-3 allows.
    each: flown in [l for l in rnp_missed_legs where given(l.speed)]
    must: flown.speed >= rnav_least_speed_limit("missed", category, start_altitude)
    else: The limit of {flown.speed} at {flown.fix} is too low for category {category}.

  arc_is_tangent:
    cite: Vol 2 6.2.10
    says: An RF leg is tangent to the legs before and after it.
    each: flown in [l for l in rnp_missed_legs where l.path == "RF"]
    must: not turns_after(flown) and not turns_after(before(climb_legs, flown))
    else: "{flown.description} is not tangent to the legs that it joins."

  arc_can_be_flown:
    cite: Vol 2 6.2.10
    says: Its radius is at least the half-width of its area, and needs no more than the greatest bank.
    each: flown in [l for l in rnp_missed_legs where l.path == "RF"]
    let:
      radius: distance(flown.arc_centre, flown.end_position)
      bank: rf_bank_angle(speed_on(flown), turn_altitude_at(end_station(flown)), airport.elevation, radius)
      limit: rnp_greatest_arc_bank(flown.rnp_value, category)
    must: round_nearest(radius, 0.01 NM) >= rnp_half_width(flown.rnp_value) and bank <= limit
    else: >-
      {flown.description} has a radius of {radius} and needs a bank of {bank}. The limits are
      {rnp_half_width(flown.rnp_value)} and {limit}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.1.6, 4.3.2, 4.3.13 and 4.5: the limits on legs and turns.
study: departure
for: route
module: rnav_departure_limits
template: true

rules:
  turning_legs:
    cite: Vol 2 4.3.1
    says: The legs that are turned on to.
    gives: list of departure_leg
    value: '[l for l in departure_legs where not l.is_initial_climb]'

checks:
  every_leg_is_constructed:
    cite: Vol 2 4.3.1
    says: The chapter has a construction for every leg. A climb in a hold is a holding study (4.4.4).
    must: >-
      (count(runway_legs) > count(legs_after_ica) and all(count(p.flown) == p.written for p in transition_paths))
      or not_assessed("vectors, holds and other legs that chapter 4 does not construct are left out, with all that
      follows")
    else: A leg is not assessed.

  course_change_is_allowed:
    cite: Vol 2 4.3.2
    says: A turn on to a CF or TF leg is at most 90 degrees, or 70 degrees from FL195.
    each: flown in [l for l in turning_legs where not l.is_direct]
    must: flown.turn_angle <= (70 deg if flown.previous.end_altitude >= 19500 ft else 90 deg) + 0.03 deg
    else: "The turn on to {flown} is {flown.turn_angle}."

  slight_intercept_is_approved:
    cite: Vol 2 4.3.13
    says: A VI leg that meets its course at less than 10 degrees needs approval.
    when: opening_leg.path in ["VI", "CI"] and item(runway_legs, 2).turn_angle < 10 deg
    approval: slight_intercept_approval
    else: An intercept of less than 10 degrees needs the approval of Flight Standards.

  leg_is_long_enough:
    cite: Vol 2 4.1.6
    says: A leg holds the turn on to it.
    each: flown in [l for l in turning_legs where l.entry != "climb to direct" and l.leg.path not in ["RF", "FM"]]
    must: flown.fix_to_fix >= flown.least_length(0 NM, 0 deg)
    else: "{flown} is {flown.fix_to_fix} long, and needs {flown.least_length(0 NM, 0 deg)}."

  leg_holds_both_turns:
    cite: Vol 2 4.1.6
    says: A leg that ends at a fly-by fix also holds the start of the next turn.
    each: >-
      flown in [l for l in turning_legs where l.entry == "fly-by" and l.turn_angle > 10 deg
      and l.previous.entry in ["fly-by", "fly-over", "intercept"] and l.previous.leg.path != "RF"]
    must: flown.previous.fix_to_fix >= flown.previous.least_length(flown.radius, flown.turn_angle)
    else: >-
      {flown.previous} is {flown.previous.fix_to_fix} long, and needs
      {flown.previous.least_length(flown.radius, flown.turn_angle)} with the turn on to {flown}.

  bank_is_allowed:
    cite: Vol 2 7.1.6a
    says: The bank of an RF leg is within the limit.
    each: flown in [l for l in turning_legs where l.leg.path == "RF"]
    must: >-
      flown.arc_bank <= rnav_greatest_bank(flown.previous.end_altitude - airport.elevation, flown.leg.rnp otherwise 1
      NM)
    else: "{flown} needs {flown.arc_bank} of bank."

  speed_limit_is_allowed:
    cite: Vol 2 7.1.6b
    says: A turn is not limited to less than the lowest speed of Table 7-1-3.
    each: flown in [l for l in turning_legs where count(l.speed_limits) > 0]
    must: >-
      min(flown.speed_limits) >= max(rnav_least_speed_limit("departure", c, flown.previous.end_altitude) for c in
      categories)
    else: "{min(flown.speed_limits)} is too slow for the turn on to {flown}."

  direct_fix_is_outside_every_turn:
    cite: Vol 2 4.5.4a
    says: From every turning point of a VA leg, the next fix is on or outside the turn.
    each: flown in [l for l in turning_legs where l.entry == "climb to direct"]
    must: all(flown.can_turn_from(run) for run in turn_point_runs)
    else: "{flown.leg.fix} lies inside a turn of {flown.radius} from the VA leg."

  turn_after_direct_leg_can_be_flown:
    cite: Vol 2 4.5.4b
    says: From every turning point, the turn at that fix is 90 degrees or less, with room to anticipate it (4.5.4c).
    each: flown in [l for l in turning_legs where l.previous.entry == "climb to direct" and not l.is_direct]
    must: all(flown.can_follow(flown.previous.path_from(run)) for run in turn_point_runs)
    else: "From some turning point, the turn at {flown.previous.leg.fix} is over 90 degrees or has no room to start."

  climb_is_not_held_down:
    cite: Vol 2 4.4.3
    says: The surface supposes an unbroken climb, so no highest altitude lies under the slowest one.
    each: flown in [l for l in turning_legs where l.leg.highest_altitude < en_route_altitude otherwise false]
    must: >-
      flown.leg.highest_altitude >= least_altitude_after(flown.run_flown + flown.end_tolerance)
      or not_assessed("{flown} levels off at {flown.leg.highest_altitude}, and level flight is not assessed")
    else: The climb is held down.

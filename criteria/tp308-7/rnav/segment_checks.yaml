# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.6 to 7.1.19: the turns, lengths and gradients of any leg before the final. A module that extends this
# gives `greatest_gradient` and `optimum_gradient`.
study: approach
module: rnav_segment_checks
template: true

rules:
  turn_altitude:
    cite: Vol 2 7.1.6b(i)
    says: The altitude for which the turn at the end of the leg is designed.
    when: leg.rnav_turns
    report: true
    value: leg.rnav_turn_altitude

  turn_radius:
    cite: Vol 2 7.1.7a
    says: The radius of that turn.
    when: leg.rnav_turns
    report: true
    value: leg.rnav_design_radius

  turn_anticipation:
    cite: Vol 2 7.1.10a
    says: How far before a fly-by fix it starts.
    when: leg.rnav_turns and not leg.rnav_flies_over
    report: true
    value: rnav_turn_anticipation(leg.rnav_design_radius, leg.rnav_course_change)

  flown_legs_before:
    cite: Vol 2 7.1.16
    says: The legs and holds from which this leg is entered.
    gives: list of leg
    value: '[l for l in leg.arriving_legs where l.is_flown]'

  least_length:
    cite: Vol 2 7.1.16
    says: The length that the turns at both ends need, from whichever leg it is entered.
    report: true
    gives: NM
    let:
      next_radius: 0 NM if leg.rnav_flies_over else leg.rnav_radius_for_length
      next_angle: leg.rnav_course_change
    cases:
      - when: leg.path == "RF"
        cite: Vol 2 7.1.11b
        value: 2 NM
      - value: >-
          max([least_leg_after_fly_by(0 NM, 0 deg, next_radius, next_angle)]
          + [least_leg_after_fly_over(l.rnav_radius_for_length, l.rnav_course_change, next_radius, next_angle)
          if l.rnav_flies_over
          else least_leg_after_fly_by(l.rnav_radius_for_length, l.rnav_course_change, next_radius, next_angle)
          for l in flown_legs_before])

  arc_radius:
    cite: Vol 2 7.1.11a
    says: The radius of an RF leg.
    when: leg.path == "RF"
    gives: NM
    value: distance(leg.arc_centre, leg.end_position)

  arc_altitude:
    cite: Vol 2 7.1.11a
    says: The highest altitude on an RF leg, which is at its start.
    when: leg.path == "RF"
    gives: ft
    value: max([leg.rnav_turn_altitude] + [l.rnav_turn_altitude for l in leg.arriving_legs])

  arc_bank:
    cite: Vol 2 7.1.11a
    says: The bank that the RF leg needs. One other than 18 degrees is recorded with the procedure.
    when: leg.path == "RF"
    report: true
    value: rf_bank_angle(leg.rnav_design_speed(arc_altitude), arc_altitude, airport.elevation, arc_radius)

  arc_note:
    cite: Vol 2 7.1.11a
    says: The note that the chart must carry. The leg's own speed limit holds for the whole arc.
    when: leg.path == "RF"
    report: true
    value: >-
      "RF Required. At most {leg.rnav_speed_limit} from {leg.previous_leg.fix}."
      if applies(leg.rnav_speed_limit) and given(leg.previous_leg.fix) else "RF Required"

  descent_gradient:
    cite: Vol 2 7.1.14
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.rnav_gradient

checks:
  leg_joins_the_approach:
    cite: Vol 2 7.1.15
    says: The leg leads on to another, so that the turn at its end is known.
    must: applies(leg.next_flown_leg) or missing("the route ends at {leg.fix}; carry it on to a fix of the final route")
    else: The leg leads nowhere.

  leg_is_long_enough:
    cite: Vol 2 7.1.16
    says: The leg has room for its turns.
    must: round_nearest(leg.track.length, 0.01 NM) >= least_length
    else: The leg is {leg.track.length} long, and needs {least_length}.

  turn_is_designed_high_enough:
    cite: Vol 2 7.1.6b(i)
    says: Where the leg states no altitude, its turn or arc is designed for one that is not below the leg's minimum.
    when: (leg.rnav_turns or leg.path == "RF") and not given(leg.altitude)
    let:
      designed: turn_altitude if leg.rnav_turns else arc_altitude
    must: >-
      so_far(minimum_altitude) <= designed
      or missing("the turn at {leg.fix} is drawn for {designed}, below the leg's minimum; state its altitude")
    else: The turn is drawn for too low an altitude.

  airway_courses_start_a_feeder:
    cite: Vol 2 7.1.17
    says: A turn from an airway is drawn only at the first fix of a feeder route.
    when: given(leg.previous_leg.airway_courses) and (phase != "feeder" or leg.previous_leg.path != "IF")
    must: not_assessed("no turn from an airway is drawn at {leg.previous_leg.fix}; give the airway as a leg to that fix")
    else: The turn from the airway is not assessed.

  bank_is_allowed:
    cite: Vol 2 7.1.6a
    says: The designer's bank is within the limit for the turn.
    when: given(leg.design_bank) and leg.rnav_turns
    must: leg.design_bank <= leg.rnav_bank_limit
    else: A bank of {leg.design_bank} is more than the {leg.rnav_bank_limit} allowed in this turn.

  bank_is_standard:
    cite: Vol 2 7.1.7b
    says: The turn needs no more than the standard bank.
    when: given(leg.design_bank) and leg.rnav_turns
    should: leg.design_bank <= rnav_standard_bank
    else: A bank of {leg.design_bank} is more than the standard {rnav_standard_bank}.

  speed_limit_is_allowed:
    cite: Vol 2 7.1.6b
    says: A speed limit is no lower than Table 7-1-3 allows for the fastest category.
    when: applies(leg.rnav_speed_limit)
    let:
      least: rnav_least_speed_limit(phase, leg.rnav_fastest_category, leg.rnav_turn_altitude)
    must: leg.rnav_speed_limit >= least
    else: The limit of {leg.rnav_speed_limit} is below the {least} of category {leg.rnav_fastest_category}.

  segment_has_one_speed_limit:
    cite: Vol 2 7.1.6b
    says: Note 2 to Table 7-1-3 allows one speed limit in each segment.
    when: given(leg.speed)
    must: all(l.speed == leg.speed for l in leg.legs_ahead where l.flight_phase == phase and given(l.speed))
    else: The {phase} segment has another speed limit after that of {leg.speed}.

  arc_is_tangent:
    cite: Vol 2 7.1.11a
    says: An RF leg is tangent to the legs before and after it.
    when: leg.rnav_meets_arc
    must: leg.rnav_is_tangent
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}, where an RF leg starts or ends.

  arc_is_wide_enough:
    cite: Vol 2 7.1.11a
    says: The radius of an RF leg is at least the half-width of its whole area.
    when: leg.path == "RF"
    must: round_nearest(arc_radius, 0.01 NM) >= max(widths(true))
    else: The radius is {arc_radius}, and the area needs {max(widths(true))}.

  arc_bank_is_allowed:
    cite: Vol 2 7.1.6a(iii)
    says: An RF leg needs no more than the greatest bank, which is 15 degrees for categories A and B alone (7.1.11a).
    when: leg.path == "RF"
    let:
      for_any: rnav_greatest_bank(leg.rnav_turn_altitude - airport.elevation, leg.rnav_end_tolerance)
      limit: min(for_any, 15 deg) if leg.rnav_fastest_category in ["A", "B"] else for_any
    must: arc_bank <= limit
    else: The leg needs a bank of {arc_bank}, and the limit is {limit}.

  descent_is_not_too_steep:
    cite: Vol 2 7.1.19
    says: The descent is within the maximum.
    must: descent_gradient <= greatest_gradient
    else: The descent is {descent_gradient}, and the limit is {greatest_gradient}.

  mean_descent_is_not_too_steep:
    cite: Vol 2 7.1.19
    says: So is the descent past fixes that state no altitude.
    when: >-
      applies(leg.rnav_altitude_at_fix)
      and (not given(leg.altitude) or any(not given(l.altitude) for l in flown_legs_before))
    let:
      gradient: leg.rnav_mean_gradient(leg.rnav_altitude_at_fix, 0 NM)
    must: gradient <= greatest_gradient
    else: From the last fix with an altitude the descent is {gradient}, and the limit is {greatest_gradient}.

  descent_is_optimum:
    cite: Vol 2 7.1.13
    says: The descent is no steeper than the optimum.
    when: descent_gradient <= greatest_gradient
    should: descent_gradient <= optimum_gradient
    else: The descent is {descent_gradient}, and the optimum is {optimum_gradient}.

  feeder_is_not_below_the_iaf:
    cite: Vol 2 7.1.18
    says: The altitude of a feeder is not below that of the initial approach fix.
    when: phase == "feeder" and given(stated_altitude)
    let:
      at_iaf: max(l.altitude for l in leg.legs_ahead where "IAF" in l.role and given(l.altitude))
    must: stated_altitude >= at_iaf
    else: "{stated_altitude} is below the {at_iaf} of the initial approach fix."

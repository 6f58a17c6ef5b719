# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.6 and 7.1.11, as they apply in the missed approach: speed limits, banks and RF legs.
study: approach
module: rnav_missed_leg_limits
template: true

rules:
  arc_legs:
    cite: Vol 2 7.5.3b
    says: The RF legs.
    value: '[l for l in missed_fix_legs where l.path == "RF"]'

  radius_of_arc(leg):
    cite: Vol 2 7.1.11a
    says: The radius of one.
    gives: NM
    value: distance(leg.arc_centre, leg.fix.position)

  bank_on_arc(leg):
    cite: Vol 2 7.1.11a
    says: The bank that it needs at its highest altitude, which is at its end.
    gives: deg
    let:
      altitude: altitude_at_fix(leg)
    value: rf_bank_angle(turn_speed(leg, altitude), altitude, airport.elevation, radius_of_arc(leg))

  greatest_bank_on_arc(leg):
    cite: Vol 2 7.1.6a(iii)
    says: The greatest bank, which is 15 degrees for categories A and B alone (7.1.11a).
    reading: The height is that of the standard climb at the start of the arc, or of the stated gradient.
    gives: deg
    let:
      start: earliest_section_1.climb_station + run_to_fix(before(missed_fix_legs, leg))
      run: max(start - latest_section_1.end_station, 0 NM)
      for_any: rnav_greatest_bank(altitude_climbed_in(run) - airport.elevation, fix_tolerance(leg))
    value: min(for_any, 15 deg) if leg.rnav_fastest_category in ["A", "B"] else for_any

  altitude_climbed_in(run):
    cite: Vol 2 7.5.7b
    says: The altitude that the required climb reaches at a distance past line AB.
    takes: {run: NM}
    gives: ft
    let:
      steep: missed_altitude_at_fix(latest_section_1.aircraft_altitude, min(run, steep_run), steep_climb)
    value: missed_altitude_at_fix(steep, max(run - steep_run, 0 NM), standard_climb)

  limited_legs:
    cite: Vol 2 7.1.6b
    says: The legs before the hold that have a speed limit.
    value: '[l for l in missed_climb_legs + missed_fix_legs where given(l.speed)]'

checks:
  missed_speed_limit_is_allowed:
    cite: Vol 2 7.1.6b
    says: A speed limit is no lower than Table 7-1-3 allows for the fastest category.
    each: flown in limited_legs
    let:
      least: rnav_least_speed_limit("missed", category, start_altitude)
    must: flown.speed >= least
    else: The limit of {flown.speed} is below the {least} of category {category}.

  missed_approach_has_one_speed_limit:
    cite: Vol 2 7.1.6b
    says: Note 2 to Table 7-1-3 allows one speed limit in each segment.
    when: count(limited_legs) > 1
    must: all(l.speed == first(limited_legs).speed for l in limited_legs)
    else: The missed approach has more than one speed limit.

  missed_bank_is_allowed:
    cite: Vol 2 7.1.6a
    says: The designer's bank is within the limit for the turn.
    each: flown in [l for l in turning_legs where given(l.design_bank)]
    must: flown.design_bank <= greatest_fix_bank(flown)
    else: A bank of {flown.design_bank} at {flown.fix} is more than the {greatest_fix_bank(flown)} allowed.

  missed_arc_follows_a_fixed_track:
    cite: Vol 2 7.5.3b
    says: The DF leg after a turn at an altitude leads to a TF leg or a hold.
    when: not missed_starts_straight and count(turning_legs) > 0
    must: after(missed_fix_legs, opening_leg).path != "RF"
    else: An RF leg cannot start at {opening_leg.fix}, which is reached on no fixed course.

  missed_arcs_are_tangent:
    cite: Vol 2 7.1.11a
    says: An RF leg is tangent to the legs before and after it, within the 1 degree that is allowed before the final.
    each: flown in [l for l in turning_legs where "RF" in [l.path, after(missed_fix_legs, l).path]]
    must: greatest_change(flown) <= 1 deg
    else: The course changes by {greatest_change(flown)} at {flown.fix}, where an RF leg starts or ends.

  missed_arcs_are_wide_enough:
    cite: Vol 2 7.1.11a
    says: The radius of an RF leg is at least the half-width of its whole area.
    each: flown in arc_legs
    must: round_nearest(radius_of_arc(flown), 0.01 NM) >= full_width(flown, true)
    else: The radius to {flown.fix} is {radius_of_arc(flown)}, and the area needs {full_width(flown, true)}.

  missed_arcs_are_long_enough:
    cite: Vol 2 7.1.11b
    says: An RF leg is at least 2 NM long.
    each: flown in arc_legs
    must: round_nearest(flown.track.length, 0.01 NM) >= 2 NM
    else: The RF leg to {flown.fix} is {flown.track.length} long, and needs 2 NM.

  missed_arc_banks_are_allowed:
    cite: Vol 2 7.1.11a
    says: An RF leg needs no more than the greatest bank.
    each: flown in arc_legs
    must: bank_on_arc(flown) <= greatest_bank_on_arc(flown)
    else: The arc to {flown.fix} needs a bank of {bank_on_arc(flown)}, and the limit is {greatest_bank_on_arc(flown)}.

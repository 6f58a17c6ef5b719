# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.17 and 8.3.1b: a helicopter's intermediate segment.
study: approach
for: segment
when: is_copter_rnav and phase == "intermediate" and leg.rnav_is_fixed_track
cite: Vol 2 8.2.17
extends: [rnav_intermediate, copter_rnav_leg_limits]
instead: true
drops:
  - speed_limit_is_allowed
  - segment_has_one_speed_limit
  - arc_bank_is_allowed
  - bank_is_standard
  - steep_leg_follows_deceleration
  - turn_at_intermediate_fix

rules:
  width_changes:
    replaces: true
    cite: Vol 2 8.2.17c
    says: The stations at which a boundary bends.
    value: leg.rnav_taper_stations + final_taper_stations + [first(final_taper_stations) - 10 ft]

  secondary_width_at(station):
    replaces: true
    cite: Vol 2 8.2.17c
    says: The secondary area has the initial's width up to line A, and from there tapers to the final's.
    takes: {station: NM}
    let:
      line_a: first(final_taper_stations)
      before_taper: leg.rnav_secondary_width_at(min(station, line_a))
    value: >-
      interpolate(station, [line_a - 10 ft] + final_taper_stations,
      [before_taper, rnav_width_at_line_a(true) - rnav_width_at_line_a(false),
      rnav_width_on_final(true) - rnav_width_on_final(false)])

  primary_clearance(obstacle):
    replaces: true
    cite: Vol 2 8.2.17d

  greatest_gradient:
    replaces: true
    cite: Vol 2 8.2.14
    says: The steepest descent is that of the initial segment.
    value: leg.rnav_greatest_initial_gradient

  optimum_gradient:
    replaces: true
    cite: Vol 2 8.2.14
    says: So is the optimum.
    value: leg.rnav_optimum_initial_gradient

checks:
  course_is_aligned:
    replaces: true
    cite: Vol 2 8.2.17a
    says: The turn at the PFAF is at most 30 degrees.
    when: leg.rnav_ends_at_pfaf
    must: round_nearest(abs(leg.rnav_course_change), 0.01 deg) <= 30 deg
    else: The course changes by {abs(leg.rnav_course_change)} at the PFAF, and the limit is 30 deg.

  segment_is_long_enough:
    cite: Vol 2 8.2.17b
    says: The segment is at least 2 NM long, or 3 NM after a turn of more than 30 degrees.
    when: leg.intermediate_behind == 0 NM
    must: round_nearest(to_pfaf, 0.01 NM) >= copter_least_segment_length(turn_before)
    else: The intermediate segment is {to_pfaf} long, and needs {copter_least_segment_length(turn_before)}.

  length_is_optimum:
    replaces: true
    cite: Vol 2 8.3.1b(2)
    says: It should be at most 5 NM long.
    when: leg.intermediate_behind == 0 NM
    should: round_nearest(to_pfaf, 0.01 NM) <= 5 NM
    else: The intermediate segment is {to_pfaf} long, and should not exceed 5 NM.

  intermediate_fix_is_far_enough:
    replaces: true
    cite: Vol 2 8.2.17e
    says: For LP without a turn at the PFAF, the intermediate fix is far enough from the fictitious helipoint.
    when: >-
      leg.intermediate_behind == 0 NM and rnav_publishes("LP")
      and not any(rnav_is_a_turn(l.rnav_course_change) for l in [leg] + leg.legs_ahead where l.rnav_ends_at_pfaf)
    let:
      range: to_pfaf + fictitious_helipoint_station
    must: range >= copter_least_intermediate_fix_distance
    else: >-
      The intermediate fix is {range} from the fictitious helipoint, and must be
      {copter_least_intermediate_fix_distance} from it.

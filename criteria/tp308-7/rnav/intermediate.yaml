# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.30 to 7.1.35: the intermediate segment.
study: approach
module: rnav_intermediate
for: segment
when: type == "RNAV" and phase == "intermediate" and leg.rnav_is_fixed_track
cite: Vol 2 7.1.34
extends: [rnav_segment_areas, rnav_segment_checks, intermediate_clearance, rnav_deceleration]

rules:
  to_pfaf:
    cite: Vol 2 7.1.32
    says: The distance from the start of the leg to the PFAF.
    gives: NM
    value: leg.track.length + leg.intermediate_ahead

  final_taper_stations:
    cite: Vol 2 7.1.33a
    says: Where the taper to the final starts and ends.
    value: '[to_pfaf - rnav_taper_before_pfaf, to_pfaf + rnav_taper_past_pfaf]'

  is_offset:
    cite: Vol 2 7.1.33c
    says: Whether the leg ends in a turn on to the final.
    value: leg.rnav_ends_at_pfaf and rnav_is_a_turn(leg.rnav_course_change)

  centreline:
    replaces: true
    cite: Vol 2 7.1.30
    says: The leg and, past the PFAF, the final approach course.
    gives: track
    value: joined(leg.track, leg.next_flown_leg.track) if is_offset else leg.track

  width_changes:
    replaces: true
    cite: Vol 2 7.1.33a
    says: The stations at which a boundary bends.
    value: leg.rnav_taper_stations + final_taper_stations + ([to_pfaf] if rnav_lp_width(false, 0 NM) > 0 NM else [])

  half_width_at(station):
    replaces: true
    cite: Vol 2 7.1.33a
    says: The primary area keeps the initial's width, and then narrows evenly to the widest final's.
    takes: {station: NM}
    let:
      before_taper: leg.rnav_half_width_at(min(station, first(final_taper_stations)))
      for_lnav: interpolate(station, final_taper_stations, [before_taper, rnav_width_on_final(false)])
    value: max(for_lnav, rnav_lp_width(false, station - to_pfaf))

  secondary_width_at(station):
    replaces: true
    cite: Vol 2 7.1.33a
    says: So does the secondary area.
    takes: {station: NM}
    let:
      start: min(station, first(final_taper_stations))
      before_taper: leg.rnav_half_width_at(start) + leg.rnav_secondary_width_at(start)
      for_lnav: interpolate(station, final_taper_stations, [before_taper, rnav_width_on_final(true)])
    value: max(for_lnav, rnav_lp_width(true, station - to_pfaf)) - half_width_at(station)

  offset_legs:
    cite: Vol 2 7.1.33c
    says: The leg that turns on to the final, if the construction for that turn reaches this one.
    gives: list of leg
    value: >-
      [l for l in [leg] + leg.legs_ahead where l.rnav_ends_at_pfaf and rnav_is_a_turn(l.rnav_course_change)
      and leg.intermediate_ahead < rnav_taper_before_pfaf + leg.rnav_end_tolerance]

  share_of_offset(last_leg, outer):
    cite: Vol 2 7.1.33d
    says: That construction, up to the ATT past the bisector or past an earlier fix.
    reading: It is added to the plain taper, which is wider abeam the PFAF than the arc of 1.3 NM.
    takes: {last_leg: leg, outer: boolean}
    gives: area
    let:
      whole: rnav_offset_join(last_leg, outer)
      mean_course: leg.rnav_inbound_course + leg.rnav_course_change / 2
    value: from_start(short_of_line(whole, leg.end_position, mean_course, leg.rnav_end_tolerance))

  primary_area:
    replaces: true
    cite: Vol 2 7.1.33
    says: The ground over which the full clearance applies.
    report: true
    value: union([area_with_turns(false)] + [share_of_offset(l, false) for l in offset_legs])

  evaluation_area:
    replaces: true
    cite: Vol 2 7.1.33
    says: The primary area together with the secondary areas.
    report: true
    value: union([area_with_turns(true)] + [share_of_offset(l, true) for l in offset_legs])

  secondary_share(obstacle):
    replaces: true
    cite: Vol 2 7.1.34b
    says: The share of the secondary clearance that applies. A turn at the PFAF slants the secondary area and widens it.
    let:
      width: interpolate(along(obstacle, leg.track), stations, [secondary_width_at(s) for s in stations])
      offset: >-
        [1 - distance_to(obstacle, rnav_offset_join(l, false)) * cos(l.rnav_course_change) / width for l in offset_legs]
    value: max([share_with_turns(obstacle)] + offset)

  primary_clearance(obstacle):
    replaces: true
    cite: Vol 2 7.1.34a
    says: The clearance in the primary area.
    value: 500 ft + adjustments

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 2 7.1.34b
    says: The clearance at the inner edge of the secondary area.
    value: 500 ft + adjustments

  greatest_gradient:
    cite: Vol 2 7.1.19b
    says: The steepest descent allowed.
    value: 318 ft/NM

  optimum_gradient:
    cite: Vol 2 7.1.19b
    says: The optimum descent.
    value: 150 ft/NM

checks:
  turn_is_allowed:
    cite: Vol 2 7.1.25
    says: Within the segment, the course changes by no more than 90 degrees.
    when: leg.rnav_turns
    must: abs(leg.rnav_course_change) <= 90.03 deg
    else: The course changes by {abs(leg.rnav_course_change)} at {leg.fix}, and the limit is 90 deg.

  course_is_aligned:
    cite: Vol 2 7.1.31
    says: The turn at the PFAF is at most 15 degrees with a glidepath, and 30 degrees without.
    when: leg.rnav_ends_at_pfaf
    let:
      limit: 15 deg if rnav_publishes("LPV") or rnav_publishes("LNAV/VNAV") else 30 deg
    must: round_nearest(abs(leg.rnav_course_change), 0.01 deg) <= limit
    else: The course changes by {abs(leg.rnav_course_change)} at the PFAF, and the limit is {limit}.

  pfaf_is_flown_by:
    cite: Vol 2 7.1.33c
    says: The construction at the PFAF is for a fly-by fix.
    when: is_offset and leg.fly_over
    must: not_assessed("the criteria draw no fly-over turn at the PFAF")
    else: The turn is not assessed.

  length_is_optimum:
    cite: Vol 2 7.1.32
    says: The segment is no shorter than the optimum, which is 3 NM for categories A and B and 5 NM for the others.
    when: leg.intermediate_behind == 0 NM
    let:
      optimum: 3 NM if leg.rnav_fastest_category in ["A", "B"] else 5 NM
    should: round_nearest(to_pfaf, 0.01 NM) >= optimum
    else: The intermediate segment is {to_pfaf} long, and the optimum is {optimum}.

  arc_ends_before_the_taper:
    cite: Vol 2 7.1.33g
    says: An RF leg ends at least 2 NM before the PFAF.
    when: leg.path == "RF"
    must: round_nearest(leg.intermediate_ahead, 0.01 NM) >= 2 NM
    else: The RF leg ends {leg.intermediate_ahead} before the PFAF, and must end 2 NM before it.

  intermediate_fix_is_far_enough:
    cite: Vol 2 7.1.35
    says: For LPV and LP without a turn at the PFAF, the intermediate fix is far enough from the threshold.
    when: >-
      leg.intermediate_behind == 0 NM and given(runway) and (rnav_publishes("LPV") or rnav_publishes("LP"))
      and not any(rnav_is_a_turn(l.rnav_course_change) for l in [leg] + leg.legs_ahead where l.rnav_ends_at_pfaf)
    let:
      range: to_pfaf + final_end_station
      least: least_intermediate_fix_distance(fpap_distance(rnav_runway_length), fas_course_width(rnav_runway_length))
    must: range >= least
    else: The intermediate fix is {range} from the threshold, and must be {least} from it.

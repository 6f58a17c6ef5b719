# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4.7e and 8.5.1c: a helicopter's LNAV and LP lines, with missed approach section 1.
study: approach
for: line_of_minima
when: is_copter_rnav and line in ["LNAV", "LP"]
cite: Vol 2 8.5.1c
extends: lnav_line
instead: true
drops: [touchdown_zone_floor]

rules:
  line_is_aligned:
    replaces: true
    cite: Vol 2 8.4.3a(1)
    says: Whether the alignment and the length allow the line. There is no circling to fall back on.
    value: is_lined_up(category) and (line == "LNAV" or map_station <= copter_longest_lp_final)

  altitude_for_last_leg: {replaces: true, cite: Vol 2 8.4.3a}

  altitude_for_rnav_final:
    replaces: true
    cite: Vol 2 8.4.7e
    says: To a point in space, the MDA also clears the VFR segment.
    gives: ft
    value: max(altitude_for_last_leg, altitude_for_vfr_segment(line)) if point_in_space else altitude_for_last_leg

  controlling_obstacle:
    replaces: true
    cite: Vol 2 8.4.7e
    says: The obstacle that asks the most of the two.
    when: may_be_published
    report: true
    cases:
      - when: point_in_space and so_far(altitude_for_vfr_segment(line)) > so_far(altitude_for_last_leg)
        value: first(s in vfr_segments where s.line == line).controlling_obstacle
      - value: last_final_segment.controlling_obstacle if line == "LNAV" else last(lp_segments).controlling_obstacle

  least_rnav_altitude:
    replaces: true
    cite: Vol 2 8.4.8e
    says: The least height above the landing area or the surface.
    gives: ft
    value: helicopter_datum + lowest_height(line, category)

  altitude_for_least_height:
    replaces: true
    cite: Vol 2 8.4.8e
    says: Nothing else sets a floor.
    gives: ft
    value: least_rnav_altitude

  final_speed:
    replaces: true
    cite: Vol 2 8.5.1a(1)
    says: The greater of the speeds on the final and in the missed approach.
    value: max(copter_final_speed, copter_missed_speed)

  flat_length(start):
    replaces: true
    cite: Vol 2 8.5.1c(1)
    says: The length of the flat surface.
    takes: {start: ft}
    value: copter_flat_surface_length(final_speed, start, final_fix_tolerance(shape))

  flat_elevation(start):
    replaces: true
    cite: Vol 2 8.5.1c(4)
    says: Its elevation, under the adjustments that the last leg of the final has.
    takes: {start: ft}
    value: copter_flat_surface_elevation(start, final_clearance - lnav_clearance)

  section_1_usual_climb:
    replaces: true
    cite: Vol 2 8.5.1c(2)
    says: The climb where the study states none.
    value: copter_standard_climb

  section_1_end_altitude:
    replaces: true
    cite: Vol 2 8.5.1c(2)
    says: Section 1 lasts until the helicopter may turn.
    gives: ft
    value: copter_least_turn_altitude

  section_1_slope:
    replaces: true
    cite: Vol 2 8.5.1b
    says: The run of the surface for each foot of rise, after the flat part.
    value: copter_missed_slope(section_1_climb)

  section_1_full_width:
    replaces: true
    cite: Vol 2 8.5.1c(3)
    says: The outer edge splays until it is this far from the course.
    value: copter_missed_full_width

  splayed_width(start, final_boundary, past_cd):
    replaces: true
    cite: Vol 2 8.5.1c(3)
    says: The distance to one edge of section 1, which splays from the edge of the final.
    takes: {start: ft, past_cd: ft}
    gives: NM
    let:
      inner: width_at_cd(start, "primary")
      outer: width_at_cd(start, "outer")
    cases:
      - when: outer < section_1_full_width and inner < copter_half_width(false)
        value: >-
          copter_missed_half_width(past_cd, inner, outer) if final_boundary == "primary"
          else copter_missed_outer_half_width(past_cd, outer)
      - says: Inside a turn at the PFAF, a very short final may have the full width already.
        value: max(inner, copter_half_width(false)) if final_boundary == "primary" else max(outer, section_1_full_width)

  descent_end_altitude:
    cite: Vol 2 8.4.3a(3)
    says: The descent ends at the MDA over a point in space, and otherwise at the crossing height.
    gives: ft
    cases:
      - when: point_in_space
        value: assessed_altitude
      - when: copter_destination == "heliport" and given(visual_descent)
        cite: Vol 2 8.4.3a(4)
        value: heliport.elevation + visual_descent.crossing_height
      - when: copter_destination == "runway" and given(glidepath otherwise runway.vgsi)
        cite: Vol 2 8.4.8c
        value: runway.threshold_elevation + (glidepath otherwise runway.vgsi).crossing_height
      - assumes: The study gives no crossing height, so the descent is measured to the landing surface itself.
        value: copter_landing_elevation

  descent_end_station:
    cite: Vol 2 8.4.3a(3)
    says: Where that is.
    gives: NM
    value: map_station if point_in_space else landing_point_station

  last_descent_run:
    cite: Vol 2 8.4.3a(5)
    says: The distance to there from the last fix.
    gives: NM
    value: max(descent_end_station - along_final(last(final_legs).start_position), 1 ft)

  descent_angle:
    cite: Vol 2 8.4.3a(3)
    says: The angle of that descent.
    report: true
    value: copter_descent_angle(last(final_legs).previous_leg.altitude, descent_end_altitude, last_descent_run)

  descent_gradient:
    cite: Vol 2 8.4.3a(5)
    says: The steepest gradient from fix to fix, and from the last fix to the end.
    report: true
    gives: ft/NM
    value: >-
      max([copter_descent_gradient(l.previous_leg.altitude, l.altitude, l.track.length) for l in final_stepdown_legs]
      + [copter_descent_gradient(last(final_legs).previous_leg.altitude, descent_end_altitude, last_descent_run)])

  vgsi_note:
    cite: Vol 2 8.4.8d
    says: The note for a descent that differs from the visual glide slope by over 0.20 degrees or 3 ft.
    when: >-
      copter_destination == "runway" and given(runway.vgsi) and (abs(descent_angle - runway.vgsi.angle) > 0.20 deg
      or abs(descent_end_altitude - runway.threshold_elevation - runway.vgsi.crossing_height) > 3 ft)
    report: true
    value: '"VGSI and descent angles not coincident."'

checks:
  final_descent_is_allowed:
    cite: Vol 2 8.4.3a(3)
    says: The descent is at most 800 ft/NM. The 3.5:1 surface is only for one that is less (8.4.3a(6)).
    let:
      sets_aside: any(l.excludes_close_obstacles for l in final.legs)
    must: descent_gradient < 800 ft/NM if sets_aside else descent_gradient <= 800 ft/NM
    else: The descent is {descent_gradient}, and the limit is 800 ft/NM.

  steep_final_descent_is_approved:
    cite: Vol 2 8.4.3a(3)
    says: A descent above 478 ft/NM at 90 kt, or above Volume 5's 600 ft/NM at 70 kt, must be authorized.
    when: (478 ft/NM if copter_final_speed > 70 kt else 600 ft/NM) < descent_gradient <= 800 ft/NM
    approval: steep_descent_approval
    else: The descent of {descent_gradient} at {copter_final_speed} must be authorized.

  steep_final_descent_is_restricted:
    cite: Vol 2 8.4.3a(3)
    says: By note 1, such a descent at 90 kt is only for restricted use.
    when: copter_final_speed > 70 kt and descent_gradient > 478 ft/NM
    must: restricted_use
    else: A descent of {descent_gradient} at 90 kt is only for a restricted procedure.

  lp_mda_follows_the_turn:
    cite: Vol 2 8.2.17c
    says: After a turn at the PFAF, the descent reaches the LP MDA no sooner than line B meets the outer edge.
    each: turn in [t for t in turns_onto_final where t != 0 deg and line == "LP"]
    let:
      top: final_approach_fix.altitude
      reached: descent_end_station * (top - assessed_altitude) / max(top - descent_end_altitude, 1 ft)
    must: reached >= line_b_station("LP", "outer", turn)
    else: The MDA is reached {reached} past the PFAF, within the area of the turn. Make the turn smaller.

  mda_is_not_above_the_last_fix:
    cite: Vol 2 8.4.3a(3)
    says: The final descends to its MDA.
    must: assessed_altitude <= last(final_legs).previous_leg.altitude
    else: The MDA of {assessed_altitude} is above the {last(final_legs).previous_leg.altitude} of the fix before it.

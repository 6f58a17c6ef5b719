# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.30 and 7.1.33: how the intermediate segment joins the final. `outer` chooses the outer edge of the
# secondary area in place of the primary boundary.
study: approach
module: rnav_pfaf_join
for: procedure

rules:
  rnav_taper_before_pfaf:
    cite: Vol 2 7.1.33a
    says: The intermediate area starts to narrow this far before the PFAF.
    value: 2 NM

  rnav_taper_past_pfaf:
    cite: Vol 2 7.1.33a
    says: It has the final's width this far past it.
    reading: >-
      Every approach has an LNAV final (7.1.1), and all its lines share one intermediate segment. So the LNAV taper is
      drawn. Up to the PFAF it holds those of LP and LPV, with their offset construction (7.1.33e).
    value: 1 NM

  rnav_width_on_final(outer):
    cite: Vol 2 7.1.30
    says: The distance from the final approach course to a boundary of the final there.
    takes: {outer: boolean}
    gives: NM
    let:
      place: position_on(final_track, rnav_taper_past_pfaf)
    cases:
      - when: type == "ILS"
        cite: Vol 2 7.1.33a
        value: y_half_width(precise_fix_distance) if outer else x_half_width(precise_fix_distance)
      - when: type == "LOC"
        value: final_half_width(final_track.start) + (final_secondary_width(final_track.start) if outer else 0 NM)
      - value: rnav_final_half_width(place) + (rnav_final_secondary_width(place) if outer else 0 NM)

  rnav_lp_width(outer, station):
    cite: Vol 2 7.1.33a
    says: The same for LP or LPV, at a distance past the PFAF. On a long final it is the greater.
    takes: {outer: boolean, station: NM}
    gives: NM
    cases:
      - when: type == "RNAV" and not is_copter_rnav and any(l in ["LP", "LPV"] for l in evaluated_rnav_lines)
        value: aligned_final_width("LP", "outer" if outer else "primary", station)
      - value: 0 NM

  rnav_widest_on_final(outer):
    cite: Vol 2 7.1.33e
    says: The greater of the two where the taper ends, which is where the inside of a turn joins the final.
    takes: {outer: boolean}
    gives: NM
    value: max(rnav_width_on_final(outer), rnav_lp_width(outer, rnav_taper_past_pfaf))

  rnav_width_at_line_a(outer):
    cite: Vol 2 7.1.33a
    says: The distance to a boundary where the taper starts.
    takes: {outer: boolean}
    value: rnav_half_width(false) + (rnav_secondary_width(false) if outer else 0 NM)

  rnav_radius_round_pfaf(outer):
    cite: Vol 2 7.1.33c
    says: Step 4. The radius of the LNAV arc round the PFAF, outside the turn.
    takes: {outer: boolean}
    value: 1.3 NM if outer else 1 NM

  rnav_offset_join(leg, outer):
    cite: Vol 2 7.1.33c
    says: What a turn at the PFAF adds to the taper.
    takes: {outer: boolean}
    gives: area
    let:
      change: leg.rnav_course_change
      pfaf: leg.end_position
      entry: course_through(pfaf, leg.rnav_inbound_course)
      exit: course_through(pfaf, leg.rnav_inbound_course + change)
      wide: rnav_width_at_line_a(outer)
      narrow: rnav_widest_on_final(outer)
      # Steps 1 to 3: the inside runs straight from line A to where line B crosses the final's boundary.
      line_a: -rnav_taper_before_pfaf
      line_b: (rnav_taper_past_pfaf + narrow * sin(abs(change))) / cos(change)
      inside_turn: >-
        polygon(position_on(entry, line_a), position_on(entry, line_a, towards_turn(change, wide)),
        position_on(exit, line_b, towards_turn(change, narrow)), position_on(exit, line_b), pfaf)
      # Steps 4 to 6: the outside runs on tangents to an arc about the PFAF, and leaves it at 30 degrees to the final.
      radius: rnav_radius_round_pfaf(outer)
      rejoins: max((radius / cos(30 deg) - narrow) / tan(30 deg), 0 NM)
      round_arc: >-
        hull(position_on(entry, line_a), position_on(entry, line_a, towards_turn(change, -wide)), circle(pfaf, radius),
        position_on(exit, rejoins, towards_turn(change, -narrow)))
      away: direction_of_turn(-change)
      outside_turn: >-
        union(side_of(round_arc, pfaf, entry.start_bearing, away), side_of(round_arc, pfaf, exit.start_bearing, away))
    cases:
      - when: abs(change) > 60 deg
        value: not_assessed("no area can be drawn for a turn of {abs(change)} at the PFAF")
      - value: union(inside_turn, outside_turn, corridor(exit, [0 NM, line_b + narrow], [narrow, narrow]))

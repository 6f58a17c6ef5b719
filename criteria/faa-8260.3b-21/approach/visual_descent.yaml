# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 253: the visual descent point (VDP).
study: approach
for: procedure
when: >-
  not has_glidepath and count(final_legs) > 0 and is_aligned_for_straight_in
  and if_applicable(descent_allows_straight_in, true)

rules:
  lowest_straight_in_mda:
    cite: 253a
    says: The lowest MDA of any category and any non-precision line.
    gives: ft
    let:
      lines: '[main_line(c) for c in categories]'
    value: >-
      min([l.published_altitude for l in lines where authorized(l.published_altitude)]
      + [m.altitude for m in minima where m.line == "LP" and given(m.altitude)])

  visual_descent_distance:
    cite: 253a
    says: How far from the threshold the visual path reaches that MDA.
    reading: The formula is lost. That of 252a(1) has the same terms, and gives the FAA's published distances.
    report: true
    gives: NM
    let:
      mda: so_far(lowest_straight_in_mda)
      angle: max(3 deg, if_applicable(vertical_descent_angle, glidepath.angle otherwise 3 deg))
    cases:
      - when: given(runway.vgsi)
        cite: 253a(1)
        value: descent_distance_to(mda, runway.threshold_elevation + runway.vgsi.crossing_height, runway.vgsi.angle)
      - cite: 253a(2)
        assumes: The runway has no VGSI, and the study's crossing height is taken to come from Volume 3, table 2-3.
        value: descent_distance_to(mda, runway.threshold_elevation + glidepath.crossing_height, angle)

  visual_descent_station:
    cite: 253b(3)
    says: Where an arc of that radius about the threshold crosses the final approach course.
    gives: NM
    let:
      course: stretch(final_course_line, -30 NM, last_final_station)
    value: along_final(first(range_crossings(course, runway.threshold, visual_descent_distance)))

  room_round_vdp:
    cite: 253
    says: The distance from it to the nearest other fix on final.
    gives: NM
    value: min(abs(along_final(l.end_position) - visual_descent_station) for l in descent_fixes + [last(final_legs)])

  vdp_dme:
    cite: 253b(1)
    says: The DME that marks the other fixes on final or, without one, the facility's own.
    let:
      named: last([l.dme_navaid for l in descent_fixes + final_legs where given(l.dme_navaid)])
      has_own: facility.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME", "LOC/DME"] otherwise false
    value: if_applicable(named, facility if has_own else not_applicable())

  why_no_vdp:
    cite: 253
    says: Why no VDP may be published.
    report: true
    gives: text
    cases:
      - when: given(altimeter) and altimeter.site == "remote"
        value: '"The primary altimeter setting is remote."'
      - when: type != "RNAV" and not applies(vdp_dme)
        cite: 253b(1)
        value: '"There is no DME to mark it."'
      - when: not applies(lowest_straight_in_mda)
        value: '"There is no straight-in MDA."'
      - when: not applies(visual_descent_station)
        value: '"The course does not pass that close to the threshold."'
      - when: any(along_final(l.end_position) > visual_descent_station for l in descent_fixes)
        value: '"It would lie before a fix on final."'
      - when: visual_descent_station > along_final(missed_approach_point)
        value: '"It would lie between the missed approach point and the runway."'
      - when: room_round_vdp < 0.5 NM
        value: '"It would lie within 0.5 NM of another fix."'
      - value: not_applicable()

  visual_descent_point:
    cite: 253b
    says: The position of the VDP.
    when: not applies(why_no_vdp)
    report: true
    minimum: true
    value: position_on(final_course_line, visual_descent_station)

checks:
  vdp_has_room:
    cite: 253
    says: The VDP is a mile from any other fix on final.
    when: applies(visual_descent_point)
    should: room_round_vdp >= 1 NM
    else: The VDP is {room_round_vdp} from another fix.

  vdp_fix_is_accurate:
    cite: 253b(1)
    says: The error of the DME fix is at most half a mile.
    when: type != "RNAV" and applies(visual_descent_point)
    let:
      error: dme_accuracy(distance(visual_descent_point, vdp_dme.dme_position otherwise vdp_dme.position))
    must: error <= 0.5 NM
    else: The VDP's fix has an error of {error}, and the limit is 0.5 NM.

  visual_surface_is_clear:
    cite: 253
    says: No VDP is published where the 20:1 visual surface is penetrated.
    when: applies(visual_descent_point)
    must: not_assessed("the 20:1 visual surface is in paragraph 3.3.2d, which the ruleset lacks")

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 281 to 286: how far from its plotted position the fix at the end of a leg may be received.
study: approach
for: leg

rules:
  leg_through_fix:
    cite: Vol 1 284
    says: The leg whose course the error is measured along, which is the one that leaves the fix, if there is one.
    value: next_leg if (given(next_leg.fix) and not next_leg.is_reversal and next_leg.is_flown otherwise false) else leg

  fix_course_navaid:
    cite: Vol 1 281
    says: The navaid that gives that course.
    value: leg_through_fix.navaid otherwise navaid otherwise (facility if route == final else not_applicable())

  fix_method:
    cite: Vol 1 280
    says: How the fix is identified.
    gives: one of intersection, DME, radar, overhead, arc radial, unknown
    cases:
      - when: given(crossing_navaid)
        value: '"intersection"'
      - when: given(fix_radar)
        value: '"radar"'
      - when: leg_through_fix.path == "AF"
        says: Along an arc the DME reading stays the same, so a radial marks the fix.
        value: '"arc radial"'
      - when: given(dme_navaid)
        value: '"DME"'
      - when: fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME", "DF"] otherwise false
        value: '"overhead"'
      - when: type in ["ASR", "PAR"] and (navaid.type == "radar" otherwise true) and given(facility)
        assumes: A fix of a radar approach that names no navaid is marked by the radar of the final.
        value: '"radar"'
      - when: >-
          fix.type != "marker" and fix_course_navaid.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME", "LOC/DME"]
          otherwise false
        assumes: A fix that names no other navaid is a DME fix from the navaid of its course.
        value: '"DME"'
      - value: '"unknown"'

  divergence_from(position):
    cite: Vol 1 281
    says: The acute angle at the fix between the navaid of the course and another station.
    value: divergence(end_position, fix_course_navaid.position, position)

  displacement_corners:
    cite: Vol 1 281
    says: How far past the plotted fix each corner of the displacement area of an intersection lies.
    reading: Figure 2-28 is lost. The corners are where the limits of the two courses cross.
    let:
      own: fix_course_navaid.position
      other: crossing_navaid.position
      flown: course_accuracy(fix_course_navaid.type)
      crossed: crossing_accuracy(crossing_navaid.type)
      heading: leg.track.end_bearing if leg_through_fix == leg else leg_through_fix.track.start_bearing
      line: track_from(end_position, heading, 1 NM)
    cases:
      - when: divergence_from(other) <= flown + crossed
        value: not_assessed("the courses that form {fix} are too nearly parallel to fix a position")
      - value: >-
          [along(course_crossing(own, bearing(own, end_position) + a, other, bearing(other, end_position) + b), line)
          for a in [-flown, flown] for b in [-crossed, crossed]]

  dme_antenna:
    cite: Vol 1 282
    says: Where the DME that marks the fix stands.
    let:
      station: dme_navaid otherwise fix_course_navaid
    value: station.dme_position otherwise station.position

  has_separate_dme:
    cite: Vol 1 282
    says: Whether the distance comes from another facility than the course.
    value: fix_method == "DME" and (dme_navaid != fix_course_navaid otherwise false)

  dme_fix_error:
    cite: Vol 1 286b
    says: The error of a DME fix.
    let:
      error: dme_accuracy(distance(end_position, dme_antenna))
      skew: divergence_from(dme_antenna)
      off_course: distance(end_position, fix_course_navaid.position) * tan(course_accuracy(fix_course_navaid.type))
    cases:
      - when: has_separate_dme
        cite: Vol 1 284
        reading: The arc of a separate DME crosses the course at a slant, so the farthest corner is taken.
        value: error / cos(skew) + off_course * tan(skew)
      - value: error

  largest_fix_error:
    cite: Vol 1 287
    says: The largest error that the criteria allow this fix.
    gives: NM
    let:
      to_map: along_final(missed_approach_point) - along_final(end_position)
      following: >-
        [l.track.length for l in (final.legs if next_leg in final.legs else legs)
        where l.is_flown and not l.is_reversal and l.flight_phase == next_leg.flight_phase]
    cases:
      - when: '"FAF" in role'
        cite: Vol 1 287c
        value: 2 NM if last(final_legs).fix_method == "overhead" else 1 NM
      - when: leg in final_stepdown_legs
        cite: Vol 1 288c(4)(b)
        value: min(2 NM, to_map) if leg == last(final_stepdown_legs) else 1 NM
      - cite: Vol 1 287a
        says: Half the segment that follows an initial, intermediate or feeder fix, or half the leg after any other.
        value: 50 percent * (sum(following) if "IF" in role or "IAF" in role else next_leg.track.length)

  even_fix_error:
    cite: Vol 1 286
    says: The error of a fix that is as likely to be early as late.
    gives: NM
    cases:
      - when: fix_method == "radar"
        cite: Vol 1 286a
        value: radar_fix_accuracy(distance(end_position, (fix_radar otherwise facility).position))
      - when: fix_method == "DME"
        value: dme_fix_error
      - when: fix_method == "overhead"
        cite: Vol 1 286c
        value: 0 NM
      - when: fix_method == "arc radial"
        cite: Vol 1 285b
        value: distance(end_position, fix_course_navaid.position) * tan(crossing_accuracy(fix_course_navaid.type))
      - when: leg == last(final_legs) otherwise false
        assumes: A missed approach point that no navaid marks is timed from the FAF, and has its error.
        value: max(final_approach_fix.early_fix_error, final_approach_fix.late_fix_error)
      - assumes: A fix whose navaids the study does not name has the largest error that the criteria allow.
        value: if_applicable(largest_fix_error, missing("the study does not say what marks the fix"))

  early_fix_error:
    cite: Vol 1 284
    says: How far before its plotted position the leg's fix may be received.
    gives: NM
    value: -min(displacement_corners) if fix_method == "intersection" else even_fix_error

  late_fix_error:
    cite: Vol 1 284
    says: How far after it.
    gives: NM
    value: max(displacement_corners) if fix_method == "intersection" else even_fix_error

  route_legs:
    cite: Vol 1 280
    says: The legs of this leg's route, among which its fix is judged.
    value: legs

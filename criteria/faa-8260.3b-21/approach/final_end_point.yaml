# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 252: the final end point (FEP), and the angles down to it.
study: approach
for: procedure

rules:
  is_aligned_for_straight_in:
    cite: 252a
    says: Whether the final meets the alignment for straight-in minima.
    cases:
      - when: not given(runway)
        value: "false"
      - when: type == "ASR"
        value: is_on_centreline
      - when: assessed(is_lined_up("A"))
        value: any(is_lined_up(c) for c in categories)
      - assumes: The alignment of this final is not assessed. It is taken to suit the runway that the study names.
        value: "true"

  end_point_station:
    cite: 252
    says: The FEP is as far along the course as the FAF is from the threshold or, for circling, the nearest runway.
    gives: NM
    cases:
      - when: final_is_an_arc
        value: final_end_station
      - when: is_aligned_for_straight_in
        value: distance(final_track.start, runway.threshold)
      - value: distance_to(final_track.start, usable_landing_surface)

  range_of(leg):
    cite: 252
    says: The distance from the fix that ends a leg to the FEP.
    gives: NM
    value: end_point_station - along_final(leg.end_position)

  design_crossing_height:
    cite: 252a
    says: The threshold crossing height (TCH) of the design or, without one, of the VGSI.
    cases:
      - when: given(glidepath) or given(runway.vgsi)
        value: (glidepath otherwise runway.vgsi).crossing_height
      - assumes: The study gives no threshold crossing height, so the descent is measured to the threshold itself.
        value: 0 ft

  straight_in_angle_from(leg):
    cite: 252a
    says: The angle from a fix to the threshold crossing height.
    value: descent_angle(leg.altitude, runway.threshold_elevation + design_crossing_height, range_of(leg))

  circling_angle_from(leg):
    cite: 252b
    says: The angle from a fix to the lowest circling MDA.
    value: descent_angle(leg.altitude, so_far(lowest_circling_mda), range_of(leg))

  descent_fixes:
    cite: 252d
    says: The legs that end at the FAF, if there is one, and at the stepdown fixes.
    value: ([final_approach_fix] if final_has_faf else []) + [l for l in final_stepdown_legs where given(l.altitude)]

  needs_descent_angle:
    cite: 252
    says: A non-precision final has a descent angle, unless it is published with a glidepath or has no fix.
    value: >-
      not has_glidepath and not (with_ils otherwise false) and not any(m.line in ["LPV", "LNAV/VNAV"] for m in minima)
      and count(final_legs) > 0 and count(descent_fixes) > 0 or (type == "ASR" and final_has_faf)

checks:
  final_has_no_highest_altitude:
    cite: 252c(4)
    says: A maximum or mandatory altitude at a fix on final needs the approval of Flight Standards.
    when: any(given(l.highest_altitude) for l in final.legs where "FAF" in l.role or l in final_legs)
    approval: final_altitude_limit_approval
    else: A fix on final has a highest altitude. State the final_altitude_limit_approval.

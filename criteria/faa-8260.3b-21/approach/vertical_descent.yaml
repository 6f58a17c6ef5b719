# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 252: the vertical descent angle (VDA).
study: approach
for: procedure
when: needs_descent_angle
counterparts: [final_descent]

rules:
  steepest_angle:
    cite: 252
    says: The greatest standard angle.
    cases:
      - when: operator == "navy"
        value: 3.77 deg
      - when: operator == "air-force" or "D" in categories or "E" in categories
        value: 3.50 deg
      - value: 3.77 deg
    examples:
      - {given: {categories: [A, B, C]}, expect: 3.77 deg}
      - {given: {categories: [A, E]}, expect: 3.50 deg}
      - {given: {categories: [A], operator: air-force}, expect: 3.50 deg}
      - {given: {categories: [D], operator: navy}, expect: 3.77 deg}

  shallowest_angle:
    cite: 252
    says: The least standard angle.
    value: 2.50 deg if operator in ["air-force", "navy"] else 2.75 deg

  circling_descent_angle:
    cite: 252c(2)
    says: The greatest angle from any fix to the lowest circling MDA.
    when: not is_straight_in
    report: true
    value: max(circling_angle_from(l) for l in descent_fixes)

  vertical_descent_angle:
    cite: 252c(1)
    says: The greatest angle from any fix to the threshold. An ASR approach does not publish it (10.1.4f).
    when: is_aligned_for_straight_in
    report: true
    value: max(straight_in_angle_from(l) for l in descent_fixes)

  descent_allows_straight_in:
    cite: 252a
    says: A steeper angle than the greatest leaves circling minima only.
    value: if_applicable(vertical_descent_angle <= steepest_angle, true)

  is_straight_in:
    cite: 252b
    says: Whether both the alignment and the angle allow straight-in minima.
    value: is_aligned_for_straight_in and descent_allows_straight_in

  altitude_on_path(leg):
    cite: 252c
    says: The altitude at a stepdown fix of the path from the first fix.
    gives: ft
    let:
      start: first(descent_fixes)
      base: runway.threshold_elevation + design_crossing_height if is_straight_in else so_far(lowest_circling_mda)
    value: path_altitude(range_of(leg), base, exact_descent_angle(start.altitude, base, range_of(start)))

  civil_use_note:
    cite: 252
    says: The note for an angle above 3.50 deg in category D or E.
    when: is_straight_in and vertical_descent_angle > 3.50 deg and ("D" in categories or "E" in categories)
    report: true
    value: '"Not for Civil Use."'

checks:
  descent_suits_straight_in:
    cite: 252a
    says: The angle is no steeper than the greatest.
    when: is_aligned_for_straight_in
    should: descent_allows_straight_in
    else: "{vertical_descent_angle} is steeper than {steepest_angle}, so only circling minima are authorized."

  stated_minima_suit_the_descent:
    cite: 252a
    says: Straight-in minima are not stated for a steeper one.
    when: any(m.line != "circling" and gives_figures(m) for m in minima)
    must: descent_allows_straight_in
    else: Straight-in minima are stated, but {vertical_descent_angle} is steeper than {steepest_angle}.

  descent_is_steep_enough:
    cite: 252
    says: A straight-in angle is no shallower than the least.
    when: is_straight_in
    must: vertical_descent_angle >= shallowest_angle
    else: "{vertical_descent_angle} is shallower than {shallowest_angle}. Move the FAF, or raise it."

  descent_suits_circling:
    cite: 252b
    says: Where there are only circling minima, the angle to them is no steeper than the greatest.
    when: not is_straight_in
    let:
      # Where the MDA is only a lower bound, the true one may still be high enough.
      mda_needed: max(l.altitude - range_of(l) * tan(steepest_angle) for l in descent_fixes)
    must: circling_descent_angle <= steepest_angle or lowest_circling_mda >= mda_needed
    else: The descent to circling is {circling_descent_angle}, which is steeper than {steepest_angle}.

  descent_matches_vgsi:
    cite: 252
    says: The angle is within 0.20 deg, and its crossing height within 3 ft, of a VGSI in the standard range.
    when: is_straight_in and given(runway.vgsi) and shallowest_angle <= runway.vgsi.angle <= steepest_angle
    should: >-
      round_nearest(abs(vertical_descent_angle - runway.vgsi.angle), 0.01 deg) <= 0.20 deg
      and abs(design_crossing_height - runway.vgsi.crossing_height) <= 3 ft
    else: >-
      The descent of {vertical_descent_angle} to {design_crossing_height} is not equivalent to the VGSI's
      {runway.vgsi.angle} and {runway.vgsi.crossing_height}.

  descent_is_optimum:
    cite: 252
    says: Without such a VGSI, the angle is the optimum.
    when: is_straight_in and not (shallowest_angle <= runway.vgsi.angle <= steepest_angle otherwise false)
    should: abs(vertical_descent_angle - 3.00 deg) < 0.005 deg
    else: The descent is {vertical_descent_angle}, and the optimum is 3.00 deg.

  stepdown_is_under_the_path:
    cite: 252c
    says: A stepdown fix is at or below the path, to the nearest foot.
    each: step in [l for l in descent_fixes where l != first(descent_fixes)]
    should: step.altitude <= round_nearest(altitude_on_path(step), 1 ft)
    else: "{step.fix} is at {step.altitude}, above the path at {altitude_on_path(step)}. Move a fix, or raise the FAF."

  stepdown_is_not_raised_to_the_path:
    cite: 252c(3)
    says: A stepdown fix is not raised above its obstacles just to lie on the path.
    reading: A fix within 20 ft of the path, and higher than its obstacles need, is taken to have been raised for it.
    when: operator != "navy"
    each: part in [s for s in segments where s.leg in descent_fixes and s.phase == "final"]
    should: abs(part.leg.altitude - altitude_on_path(part.leg)) > 20 ft or part.leg.altitude <= part.minimum_altitude
    else: "{part.leg.fix} lies on the path at {part.leg.altitude}, though its obstacles need {part.minimum_altitude}."

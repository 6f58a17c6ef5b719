# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 252: the descent on a final that starts at a fix.
study: approach
for: procedure
when: final_kind in ["VOR", "arc", "NDB", "localizer", "RNAV"] and not is_copter_rnav

rules:
  steepest_final_descent:
    cite: Vol 1 252
    says: The maximum descent gradient.
    cases:
      - when: final_kind == "localizer"
        cite: Vol 1 905
        value: 400 ft/NM
      - when: final_kind == "RNAV"
        cite: Vol 2 7.2.11b(vi)
        value: 400 ft/NM
      - value: 400 ft/NM

  crossing_altitude:
    cite: Vol 1 252c(1)
    says: The altitude over the threshold that the descent is measured to.
    cases:
      - when: given(glidepath) or given(runway.vgsi)
        value: runway.threshold_elevation + (glidepath otherwise runway.vgsi).crossing_height
      - assumes: The study gives no threshold crossing height, so the descent is measured to the threshold itself.
        value: runway.threshold_elevation

  descent_to_end(leg, altitude):
    cite: Vol 1 288a
    says: The gradient from the plotted fix that starts a leg to an altitude at the final end point.
    takes: {altitude: ft}
    gives: ft/NM
    let:
      run: final_end_station - along_final(leg.start_position)
    value: (leg.previous_leg.altitude - altitude) / max(run, 1 ft)

  stepdown_gradient(leg):
    cite: Vol 1 252c(2)
    says: The gradient of a leg that ends at a stepdown fix.
    gives: ft/NM
    value: (leg.previous_leg.altitude - leg.altitude) / leg.track.length

  straight_in_gradient:
    cite: Vol 1 252c
    says: The steepest gradient from fix to fix, and from the last fix to the threshold crossing height.
    when: given(runway)
    report: true
    gives: ft/NM
    value: >-
      max([stepdown_gradient(l) for l in final_stepdown_legs] + [descent_to_end(last(final_legs), crossing_altitude)])

  straight_in_angle:
    cite: Vol 1 252c(1)
    says: That gradient as an angle.
    report: true
    value: atan(straight_in_gradient)
    examples:
      - {given: {straight_in_gradient: 318 ft/NM}, expect: 3.00 deg, printed: true}
      - {given: {straight_in_gradient: 400 ft/NM}, expect: 3.77 deg, printed: true}

  descent_allows_straight_in:
    cite: Vol 1 252
    says: A steeper descent than the maximum leaves circling minima only.
    value: straight_in_gradient <= steepest_final_descent

  circling_gradient:
    cite: Vol 1 252d
    says: The steepest gradient from fix to fix, and from the last fix to the lowest circling MDA.
    gives: ft/NM
    value: >-
      max([stepdown_gradient(l) for l in final_stepdown_legs] + [descent_to_end(last(final_legs), lowest_circling_mda)])

  aligned_fix_altitude(run, threshold_elevation, crossing_height, angle, step):
    cite: Vol 1 252a
    says: The altitude that puts a fix on the VGSI, or on the optimum 3 deg. The step is 100 ft, or 20 ft at a stepdown.
    calculator: 2-14-8
    takes: {run: NM, threshold_elevation: ft, crossing_height: ft, angle: deg, step: ft}
    value: round_nearest(threshold_elevation + crossing_height + run * tan(angle), step)
    examples:
      - says: 5 NM at 318 ft/NM gains 1,592 ft.
        given: {run: 5 NM, threshold_elevation: 100 ft, crossing_height: 50 ft, angle: 3 deg, step: 20 ft}
        expect: 1740 ft

checks:
  descent_suits_straight_in:
    cite: Vol 1 252
    says: The descent to a runway is no steeper than the maximum.
    when: given(runway)
    should: descent_allows_straight_in
    else: "{straight_in_gradient} is steeper than {steepest_final_descent}, so only circling minima are authorized."

  descent_suits_circling:
    cite: Vol 1 252d
    says: Where there are only circling minima, the descent to them is no steeper than the maximum.
    when: not allows_straight_in
    must: circling_gradient <= steepest_final_descent
    else: The descent to circling is {circling_gradient}, which is steeper than {steepest_final_descent}.

  descent_matches_vgsi:
    cite: Vol 1 252a
    says: The descent from the last fix agrees with the visual glide slope.
    when: type != "RNAV" and given(runway.vgsi) and allows_straight_in
    should: >-
      abs(atan(descent_to_end(last(final_legs), crossing_altitude)) - runway.vgsi.angle) <= 0.20 deg
      and abs(crossing_altitude - runway.threshold_elevation - runway.vgsi.crossing_height) <= 3 ft
    else: >-
      The descent of {atan(descent_to_end(last(final_legs), crossing_altitude))} to
      {crossing_altitude - runway.threshold_elevation} is not within 0.20 deg and 3 ft of the VGSI's
      {runway.vgsi.angle} and {runway.vgsi.crossing_height}.

  stepdown_does_not_steepen:
    cite: Vol 1 252a
    says: The descent from the last stepdown fix is no steeper than that from the FAF, to the nearest foot a mile.
    when: type != "RNAV" and count(final_stepdown_legs) > 0 and allows_straight_in
    should: >-
      descent_to_end(last(final_legs), crossing_altitude)
      < descent_to_end(first(final_legs), crossing_altitude) + 0.5 ft/NM
    else: >-
      The descent from the stepdown fix, {descent_to_end(last(final_legs), crossing_altitude)}, is steeper than the
      {descent_to_end(first(final_legs), crossing_altitude)} from the FAF. Raise the FAF to match.

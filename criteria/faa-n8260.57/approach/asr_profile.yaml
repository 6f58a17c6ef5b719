# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4.5d to g: the descent on final.
study: approach
for: procedure
when: type == "ASR" and count(final_legs) > 0 and final_has_faf
cite: 10.4.5f
extends: surveillance_profile

rules:
  crossing_height:
    cite: 10.4.5d
    says: The threshold crossing height of the runway's precision approach, else that of its VGSI, else 50 ft.
    value: glidepath.crossing_height otherwise runway.vgsi.crossing_height otherwise 50 ft

  straight_in_gradient_from(leg):
    cite: 10.4.5d
    says: The gradient from a fix to that height over the threshold.
    gives: ft/NM
    let:
      run: final_end_station - along_final(leg.end_position)
    value: (leg.altitude - runway.threshold_elevation - crossing_height) / max(run, 1 ft)

  descent_allows_straight_in:
    cite: 10.4.5d
    says: A descent of more than 400 ft/NM, from the FAF or a stepdown fix, leaves circling minima only.
    value: all(straight_in_gradient_from(l) <= 400 ft/NM for l in [final_approach_fix] + final_stepdown_legs)

  range_of(leg):
    cite: 10.4.5d
    says: The distance from a fix to the threshold or, for circling, to the missed approach point.
    gives: NM
    value: (final_end_station if allows_straight_in_for("A") else final_track.length) - along_final(leg.end_position)

  gradient_from(leg):
    cite: 10.4.5d
    says: The gradient from a fix to the threshold crossing height, or to the lowest circling MDA.
    gives: ft/NM
    cases:
      - when: allows_straight_in_for("A")
        value: straight_in_gradient_from(leg)
      - value: (leg.altitude - so_far(lowest_circling_mda)) / max(range_of(leg), 1 ft)

  gradient_between(leg, next):
    cite: 10.4.5g
    says: The gradient from one fix down to a stepdown fix.
    reading: Most of the example is lost. The first gradient runs to the stepdown altitude, so never passes below it.
    takes: {next: leg}
    value: (leg.altitude - next.altitude) / max(range_of(leg) - range_of(next), 1 ft)

  final_descent_gradient:
    cite: 10.4.5e
    says: The steepest gradient from the FAF or a stepdown fix.
    report: true
    gives: ft/NM
    value: max(gradient_from(l) for l in profile_fixes)

  final_descent_angle:
    cite: 10.4.5d
    says: That gradient as an angle.
    report: true
    value: atan(final_descent_gradient)
    examples:
      - {given: {final_descent_gradient: 318 ft/NM}, expect: 3.00 deg, printed: true}
      - {given: {final_descent_gradient: 400 ft/NM}, expect: 3.77 deg, printed: true}

checks:
  descent_suits_straight_in:
    cite: 10.4.5d
    says: The descent to a runway is no steeper than the maximum.
    when: is_on_centreline
    should: descent_allows_straight_in
    else: The descent to the threshold is steeper than 400 ft/NM, so only circling minima are authorized.

  descent_is_not_too_steep:
    cite: 10.4.5d
    says: The descent to the minima that remain is no steeper than the maximum.
    let:
      # Where the circling MDA is only a lower bound, the true one may still be high enough.
      mda_needed: max(l.altitude - range_of(l) * 400 ft/NM for l in [final_approach_fix] + final_stepdown_legs)
    must: allows_straight_in_for("A") or lowest_circling_mda >= mda_needed
    else: The descent is {final_descent_gradient}, and the limit is 400 ft/NM.

  descent_is_optimum:
    cite: 10.4.5d
    says: A straight-in descent is the optimum, to the nearest foot a mile.
    when: allows_straight_in_for("A")
    should: abs(final_descent_gradient - 318 ft/NM) <= 0.5 ft/NM
    else: The descent is {final_descent_gradient}, and the optimum is 318 ft/NM.

  descent_is_stabilized:
    cite: 10.4.5e
    says: One gradient serves the whole final.
    when: count(final_stepdown_legs) > 0
    should: count(profile_fixes) == 1
    else: "{last(profile_fixes).fix} is above the path from the FAF. Move the FAF, or raise it."

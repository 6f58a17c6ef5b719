# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The descent that a controller calls on a surveillance radar final. A module for the procedure that extends this gives
# `range_of(leg)` and `gradient_from(leg)`, from the fix that ends a leg to the end of the descent, and
# `gradient_between(leg, next)`.
study: approach
template: true

rules:
  profile_fixes:
    cite: segments
    says: The legs at whose fixes a gradient starts, which are the FAF and each stepdown fix above the path from it.
    value: >-
      [final_approach_fix]
      + [l for l in final_stepdown_legs where gradient_from(l) > gradient_from(final_approach_fix)]

  profile_altitude(range):
    cite: segments
    says: The unrounded altitude at a range, on the gradient from the last of those fixes.
    takes: {range: NM}
    gives: ft
    let:
      passed: last([l for l in profile_fixes where l == final_approach_fix or range_of(l) > range])
      gradient: if_applicable(gradient_between(passed, after(profile_fixes, passed)), gradient_from(passed))
    value: passed.altitude - gradient * max(range_of(passed) - range, 0 NM)

  lowest_mda:
    cite: segments
    says: The lowest MDA of the approach.
    gives: ft
    cases:
      - when: allows_straight_in_for("A")
        value: min(main_line(c).published_altitude for c in categories)
      - value: lowest_circling_mda

  miles_on_final:
    cite: segments
    says: Each whole mile from the FAF inwards.
    subjects: true
    let:
      farthest: round_down(round_nearest(range_of(final_approach_fix), 0.01 NM), 1 NM)
    value: '[mile_on_final(name = "{r} on final", range = r) for r in steps(farthest, 1 NM, -1 NM)]'

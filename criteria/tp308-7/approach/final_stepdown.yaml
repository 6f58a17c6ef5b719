# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 288c(4): the minima of a final with a stepdown fix.
study: approach
for: procedure
when: final_kind not in ["DF", "other"] and count(final_stepdown_legs) > 0

rules:
  mda_without_stepdown:
    cite: Vol 1 288c(4)(c)
    says: The lowest MDA for an aircraft that cannot identify the last stepdown fix, and so gets no relief from it.
    reading: The obstacles that 289 sets aside just past that fix count again.
    when: type != "RNAV" or not given(last(final_stepdown_legs).altitude)
    report: true
    minimum: true
    gives: ft
    let:
      earlier: before([s for s in segments where s.phase == "final"], last_final_segment)
      relief: max(earlier.adjusted_final_clearance - final_clearance, 0 ft)
      last_leg: last_final_segment.altitude_without_elimination if type != "RNAV" else final_obstacle_altitude
    value: round_up(max(earlier.unrounded_altitude, last_leg + relief), 20 ft)

  needs_minima_without_stepdown:
    cite: Vol 1 288c(4)(c)
    says: They are published unless the approach requires DME or RNAV, or is an NDB one whose fix is a VOR radial.
    let:
      on_radial: last(final_stepdown_legs).crossing_navaid.type in ["VOR", "VOR/DME", "VORTAC"] otherwise false
    value: not (requires_dme or type in ["TACAN", "RNAV"] or final_is_an_arc or (type == "NDB" and on_radial))

checks:
  stepdown_is_worthwhile:
    cite: Vol 1 288c(4)(a)
    says: The last stepdown fix lowers the MDA by 60 ft, or lowers the visibility.
    when: not given(stepdown_visibility_gain)
    let:
      needed: min([final_obstacle_altitude] + if_applicable([last(lp_segments).unrounded_altitude], []))
      gain: (last(final_stepdown_legs).altitude otherwise mda_without_stepdown) - round_up(needed, 20 ft)
    must: gain >= 60 ft
    else: The stepdown fix lowers the MDA by {gain}. It must gain 60 ft, or the study state a stepdown_visibility_gain.

  minima_without_stepdown_are_stated:
    cite: Vol 1 288c(4)(c)
    says: A study that states its minima also states those without the last stepdown fix.
    when: needs_minima_without_stepdown and count(minima) > 0
    must: count(minima_without_stepdown) > 0 or missing("the study gives no minima_without_stepdown, nor requires_dme")
    else: Minima must also be published without the last stepdown fix.

  minima_without_stepdown_are_high_enough:
    cite: Vol 1 288c(4)(c)
    says: Those minima clear both legs.
    each: stated in minima_without_stepdown
    must: stated.altitude >= mda_without_stepdown
    else: Without the stepdown fix, {stated.altitude} is {mda_without_stepdown - stated.altitude} too low.

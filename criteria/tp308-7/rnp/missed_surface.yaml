# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.5 and 6.4.6: the missed approach surface, and what clears a penetration of it.
study: approach
module: rnp_missed_surface
template: true
extends: rnp_missed_area

rules:
  surface_at_ab:
    cite: Vol 2 6.4.5b
    says: The elevation of the surface on line AB.
    report: true
    gives: ft
    value: >-
      rnp_surface_at_ab(decision_range, final_surface.origin, final_surface.slope, runway.threshold_elevation,
      glidepath.angle)

  climb_gradient:
    cite: Vol 2 6.4.1a
    says: The climb that the surface rests on, which is 200 ft/NM unless the study states more.
    gives: ft/NM
    value: clamp(missed_approach_climb.gradient otherwise rnav_standard_climb, rnav_standard_climb, rnp_steepest_climb)

  steep_length:
    cite: Vol 2 6.4.6g
    says: How far from line AB a stated climb lasts.
    gives: NM
    cases:
      - when: climb_gradient > rnav_standard_climb
        value: max(missed_approach_climb.up_to - start_altitude, 0 ft) / climb_gradient
      - value: 0 NM

  corner_cut_before(leg):
    cite: Vol 2 6.4.5c
    says: The distance that the fly-by turns before a leg save.
    reading: The text measures along the centreline. The turning path of 6.2.9 is shorter, so that is taken.
    gives: NM
    value: >-
      sum([0 NM] + [max(2 * anticipation_after(l) - length_of_arc(abs(change_after(l)), radius_after(l)), 0 NM)
      for l in legs_before(leg) where turns_after(l) and l != first(climb_legs)])

  leg_start_from_ab(leg):
    cite: Vol 2 6.4.5c
    says: The distance flown from line AB to the start of a leg's track.
    gives: NM
    value: start_station(leg) - corner_cut_before(leg) - ab_station

  run_from_ab(leg, position):
    cite: Vol 2 6.4.5c
    says: The distance flown from line AB to abeam a position. It is negative in section 1a.
    gives: ft
    value: leg_start_from_ab(leg) + along(position, track_of(leg))

  section_1b_at(run):
    cite: Vol 2 6.4.5c
    says: The elevation of section 1b. After a stated climb it rises at 40:1 again.
    takes: {run: ft}
    gives: ft
    let:
      steep: rnp_section_1b_elevation(surface_at_ab, min(run, steep_length), rnp_missed_slope(climb_gradient))
    value: rnp_section_1b_elevation(steep, max(run - steep_length, 0 ft), rnp_missed_slope(rnav_standard_climb))

  surface_on(leg, position):
    cite: Vol 2 6.4.5a
    says: The surface of one leg. Section 1a falls with the final surface to line AB, and section 1b rises from there.
    gives: ft
    let:
      run: run_from_ab(leg, position)
      in_1a: clamp(-run, 0 ft, height_loss_distance(glidepath.angle)) if leg_start_from_ab(leg) <= 0 NM else 0 ft
    value: section_1b_at(max(run, 0 ft)) + in_1a / final_surface.slope

  surface_elevation(position):
    cite: Vol 2 6.4.5a
    says: The surface over a position. Where the areas of legs overlap, it is the lowest of theirs.
    draw: surface
    gives: ft
    let:
      covering: '[l for l in protected_legs where distance_to(position, area_of(l)) <= 10 ft]'
    value: min(surface_on(l, position) for l in covering)

  adjusted_on(leg, obstacle):
    cite: Annex E 1.2a
    says: An obstacle at its most adverse position and elevation.
    value: >-
      highest(o in displaced(raised_for_accuracy(obstacle, "precision"), position_doubt(obstacle, "precision"))
      by assumed_top(o) - surface_on(leg, o))

  worst_on(leg):
    cite: Vol 2 6.4.5a
    says: The obstacle that comes highest against the surface of one leg.
    let:
      raw: highest(o in obstacles(area_of(leg)) where counts(o) by assumed_top(o) - surface_on(leg, o))
    value: adjusted_on(leg, if_applicable(raw, missing("the area holds neither terrain nor a listed obstacle")))

  penetration_on(leg):
    cite: Vol 2 6.4.5a
    says: Its penetration. Below the surface, this is negative.
    gives: ft
    value: assumed_top(worst_on(leg)) - surface_on(leg, worst_on(leg))

  worst_leg:
    cite: Vol 2 6.4.5a
    says: The leg with the greatest penetration.
    gives: leg
    value: highest(l in protected_legs by so_far(penetration_on(l)))

  worst_obstacle:
    cite: Vol 2 6.4.5a
    says: Its obstacle.
    value: worst_on(worst_leg)

  surface_obstacle:
    cite: Vol 2 6.4.5a
    says: That obstacle with the trees on it.
    report: true
    value: with_elevation(worst_obstacle, assumed_top(worst_obstacle))

  greatest_penetration:
    cite: Vol 2 6.4.5a
    says: The most by which anything rises through the surface.
    report: true
    gives: ft
    value: with_trees(max(penetration_on(l) for l in protected_legs))

  height_adjustment:
    cite: Vol 2 6.4.6b
    says: What that obstacle adds to the DA. One in section 1a is measured against section 1b, drawn back to it.
    gives: ft
    let:
      through_1b: assumed_top(worst_obstacle) - section_1b_at(run_from_ab(worst_leg, worst_obstacle))
    value: rnp_height_adjustment(through_1b, glidepath.angle, rnp_missed_slope(climb_gradient), final_surface.slope)

  gradient_on(leg, obstacle):
    cite: Vol 2 6.4.6f
    says: The climb that clears one obstacle.
    gives: ft/NM
    value: rnp_climb_gradient(assumed_top(obstacle), surface_at_ab, max(run_from_ab(leg, obstacle), 1 ft))

  steepest_on(leg):
    cite: Vol 2 6.4.6f
    says: The penetrating obstacle of a leg that needs the steepest climb, at its most adverse.
    let:
      raw: >-
        highest(o in obstacles(area_of(leg)) where counts(o) and assumed_top(o) > surface_on(leg, o)
        by (assumed_top(o) - surface_at_ab) / max(run_from_ab(leg, o), 1 ft))
    value: highest(o in [worst_on(leg)] + if_applicable([adjusted_on(leg, raw)], []) by so_far(gradient_on(leg, o)))

  clearing_gradient:
    cite: Vol 2 6.4.6f
    says: The climb that clears every penetration, from this DA.
    when: so_far(greatest_penetration) > 0 ft
    report: true
    gives: ft/NM
    let:
      needed: max(gradient_on(l, steepest_on(l)) for l in protected_legs where so_far(penetration_on(l)) > 0 ft)
    cases:
      - when: so_far(needed) <= rnp_steepest_climb
        value: with_trees(max(needed, climb_gradient) * 1 NM) / 1 NM
      - value: not_authorized("no climb up to {rnp_steepest_climb} clears the obstacles, so the DA must rise")

  clearing_gradient_ends:
    cite: Vol 2 6.4.6g
    says: The altitude up to which that climb is needed.
    when: so_far(greatest_penetration) > 0 ft and authorized(clearing_gradient)
    report: true
    gives: ft
    let:
      run: max(run_to_clear(l) for l in protected_legs where so_far(penetration_on(l)) > 0 ft)
    value: max(rnp_climb_termination(start_altitude, clearing_gradient, run), missed_approach_climb.up_to otherwise 0 ft)

  run_to_clear(leg):
    cite: Vol 2 6.4.6g
    says: The distance to the obstacle that sets the climb or, if it is more, that which lifts 40:1 over the worst one.
    gives: ft
    let:
      standard: rnp_missed_slope(rnav_standard_climb)
      worst: worst_on(leg)
      excess: assumed_top(worst) - rnp_section_1b_elevation(surface_at_ab, run_from_ab(leg, worst), standard)
      gain: max(1 / rnp_missed_slope(so_far(clearing_gradient)) - 1 / standard, 0.0001)
    value: max(run_from_ab(leg, steepest_on(leg)), excess / gain)

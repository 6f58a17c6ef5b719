# yaml-language-server: $schema=../../../schemas/rules.schema.json
# One leg of a non-precision final: Volume 1, 250, 288 and 289, and Annex F. The chapters give its numbers.
study: approach
template: true
extends: [non_precision_final, level_segment, precipitous_allowance]

rules:
  area_start:
    cite: Vol 1 288b
    says: Descent starts where the fix can first be received. Without a FAF, the chapter says where the final starts.
    cases:
      - when: leg == first(final_legs) and applies(start_without_faf)
        value: start_without_faf
      - value: along_final(leg.start_position) - leg.previous_leg.early_fix_error

  width_changes:
    cite: Vol 1 250
    says: Where the edges of the chapter's area bend.
    value: final_width_changes

  adjustments:
    cite: Vol 1 323
    says: What is added for a remote altimeter setting, a long final and precipitous terrain.
    report: true
    gives: ft
    value: final_altimeter_adjustment + long_final_adjustment_on(leg) + leg.precipitous_addition

  adjusted_final_clearance:
    cite: Vol 1 289b
    says: The chapter's clearance, with the adjustments of 323.
    gives: ft
    value: basic_final_clearance(leg) + adjustments

  primary_clearance(obstacle):
    cite: Vol 1 250
    says: The clearance in the primary area.
    value: adjusted_final_clearance

  secondary_clearance(obstacle):
    cite: Vol 1 289b
    says: The same at the inner edge of the secondary area. The adjustments taper with it, as in Figure 2-36c.
    value: adjusted_final_clearance

  annex_f_adjustment(base):
    cite: Annex F 1.0e
    says: The adjustment for precipitous terrain on a non-precision final.
    takes: {base: ft}
    value: round_up(base, 10 ft)

  altitude_increment:
    cite: Vol 1 288c(3)
    says: The MDA and the altitude at the last stepdown fix go in steps of 20 ft, and others in steps of 100 ft.
    value: 20 ft if is_last_on_final or leg == last(final_stepdown_legs) else 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(2)
    says: The row of the accuracy standards.
    value: '"non-precision"'

  past_earliest_fix(obstacle):
    cite: Vol 1 289b
    says: How far an obstacle is past the point at which the fix can first be received.
    value: along(obstacle, centreline)

  surface_past_fix(needed, past_fix):
    cite: Vol 1 289b
    says: The 7:1 surface after the fix that starts the leg.
    takes: {needed: ft, past_fix: ft}
    value: identification_surface(leg.previous_leg.altitude, needed, past_fix)

  is_eliminated(obstacle):
    cite: Vol 1 289
    says: Whether an obstacle is within a mile of the earliest point of the fix, and under the 7:1 surface.
    reading: >-
      The ground is never eliminated, since it cannot be noted on the procedure. An obstacle is tested at its most
      adverse position and elevation, and one whose position is in doubt with the full clearance.
    let:
      sideways: horizontal_adjustment(horizontal_accuracy(obstacle) otherwise 0 ft, accuracy_class(obstacle))
      upwards: vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, accuracy_class(obstacle))
      past_fix: max(past_earliest_fix(obstacle) + sideways, 0 ft)
      needed: adjusted_final_clearance if sideways > 0 ft else clearance(obstacle)
    value: >-
      not obstacle.is_ground and past_fix <= 1 NM
      and assumed_top(obstacle) + upwards <= surface_past_fix(needed, past_fix)

  uses_identification_surface:
    cite: Vol 1 289
    says: Whether the study sets aside the obstacles close to the fix that starts the leg.
    value: >-
      (leg.previous_leg.excludes_close_obstacles otherwise false) and (final_has_faf or leg != first(final_legs))

  eliminated_obstacles:
    cite: Vol 1 289c
    says: The obstacles that are set aside. They must be noted on the procedure.
    when: uses_identification_surface
    report: true
    value: '[o for o in listed_obstacles(evaluation_area) where is_eliminated(o)]'

  altitude_without_elimination:
    cite: Vol 1 288c(4)(c)
    says: The altitude that also clears those, each with the allowance for its accuracy.
    gives: ft
    let:
      restored: >-
        [raised_for_accuracy(o, accuracy_class(o)) for o in if_applicable(eliminated_obstacles, [])]
    value: >-
      max([unrounded_altitude] + [assumed_top(o)
      + (adjusted_final_clearance if position_doubt(o, accuracy_class(o)) > 0 ft else clearance(o)) for o in restored])

  raw_obstacle:
    replaces: true
    cite: Annex E 1.2b
    says: The obstacle that controls on raw data, of those that are not eliminated.
    let:
      ground: highest(o in terrain(evaluation_area) where counts(o) by required_altitude(o))
      kept: '[o for o in listed_obstacles(evaluation_area) where not is_eliminated(o)]'
    cases:
      - when: uses_identification_surface
        value: >-
          if_applicable(highest(o in kept + if_applicable([ground], []) by required_altitude(o)),
          missing("the area holds neither terrain nor an obstacle that counts"))
      - value: >-
          if_applicable(highest(o in obstacles(evaluation_area) where counts(o) by required_altitude(o)),
          missing("the area holds neither terrain nor a listed obstacle"))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 235b: the areas of a teardrop, for a leg that runs outbound and then turns on to the next leg's course.
study: approach
template: true
extends: initial_clearance

rules:
  evaluation_area:
    cite: Vol 1 235b(1)
    says: >-
      The 6 NM on both sides of the outbound course and the turn, and all that they enclose. The inbound leg after the
      turn is an ordinary initial segment.
    report: true
    value: union(outer_side(6 NM), inner_side)

  outer_side(width):
    cite: Vol 1 235b(1)
    says: The ground within a width of the track, on the outside of the turn.
    takes: {width: NM}
    let:
      left: width if leg.reversal_direction == "right" else 0 NM
    value: corridor(leg.track, [-leg.early_start, leg.track.length], [left, left], [width - left, width - left])

  inner_side:
    cite: Vol 1 235b(1)
    says: The 6 NM on the inner side of the outbound course, and all within the turn.
    let:
      outbound: track_between(leg.start_position, leg.end_position)
      left: 1 ft if leg.reversal_direction == "right" else 6 NM
      right: 6 NM if leg.reversal_direction == "right" else 1 ft
    value: >-
      union(corridor(outbound, [-leg.early_start, outbound.length], [left, left], [right, right]),
      buffer(hull(leg.track), 3 ft))

  primary_area:
    cite: Vol 1 235b(3)
    says: All of it but the outer 2 NM on the outer side of the track.
    report: true
    value: union(outer_side(4 NM), inner_side)

  secondary_share(obstacle):
    cite: Vol 1 235c
    says: The share of the secondary area that lies outside an obstacle.
    value: clamp(1 - distance_to(obstacle, primary_area) / 2 NM, 0, 1)

checks:
  inbound_leg_is_an_initial:
    cite: Vol 1 235
    says: The turn ends at or before the intermediate fix or point, which the study marks. Without a FAF, 423 applies.
    when: final_has_faf
    must: >-
      (leg.next_leg.flight_phase == "initial" and not (leg.next_leg.fix == final_approach_fix.fix otherwise false))
      or not_assessed("the leg after the turn must end at the intermediate fix, or at a point 10 NM before the FAF")
    else: The turn does not lead to an intermediate fix.

  turn_ends_before_the_fix:
    cite: Vol 1 235
    says: The turn rolls out before the fix of the inbound leg.
    let:
      overshoot: along(leg.track.end, leg.next_leg.course_to_fix) - leg.next_leg.course_to_fix.length
    must: overshoot <= 0.01 NM
    else: The turn rolls out {overshoot} past {leg.next_leg.fix}.

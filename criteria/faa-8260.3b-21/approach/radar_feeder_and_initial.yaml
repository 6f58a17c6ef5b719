# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.1a(2): a feeder or initial segment on a radar route. Its clearance and descent are those of chapter 2.
study: approach
for: segment
when: is_radar_guided and phase in ["feeder", "initial"]
cite: 10.1.1a(2)(b)
extends: surveillance_corridor
counterparts: [level_surface.primary_area, level_surface.evaluation_area]

rules:
  lead_in:
    cite: 10.1.1a(2)(b)
    says: The area starts where the first fix may first be called.
    value: so_far(leg.previous_leg.early_fix_error)

  primary_clearance(obstacle):
    cite: 10.1.1a(2)(c)
    says: Without chapter 2, only the addition for precipitous terrain is known.
    gives: ft
    value: so_far(partly_assessed(leg.precipitous_addition, "the clearance of this segment is in chapter 2"))

checks:
  route_is_military:
    cite: 10.1.1a
    says: Feeder and initial routes to a radar approach are for the Department of Defense.
    must: operator != "civil"
    else: A civil radar approach is reached by vectors. State the operator, or leave out the transitions.

  turn_is_within_limit:
    cite: 10.1.1a(2)(a)
    says: The course changes by no more than 90 deg.
    must: round_nearest(course_change_at_end, 0.1 deg) <= 90 deg
    else: The course changes by {course_change_at_end}, and the limit is 90 deg.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.2.2, 6.2.5 to 6.2.7 and 6.2.12: the intermediate segment.
study: approach
module: rnp_intermediate
for: segment
when: type == "RNP" and phase == "intermediate" and leg.path in ["TF", "RF"]
cite: Vol 2 6.2.7
extends: [rnp_terminal_segment, intermediate_clearance, rnav_deceleration]

rules:
  budget_clearance(obstacle):
    cite: Vol 2 6.2.12
    says: How far the glidepath is above the final surface, where that surface is as high as the obstacle.
    reading: Of the surfaces of the final's straight and RF legs, the lowest is taken.
    gives: ft
    let:
      budget: lowest_final_surface
      at_origin: glidepath.crossing_height + budget.origin * tan(glidepath.angle)
      growth: budget.slope * tan(glidepath.angle) - 1
    value: at_origin + (assumed_top(obstacle) - runway.threshold_elevation) * growth

  primary_clearance(obstacle):
    replaces: true
    cite: Vol 2 6.2.7
    says: Table 6-2-2. The clearance is 500 ft, or that of the vertical error budget if it is more.
    value: max(500 ft, budget_clearance(obstacle)) + adjustments

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 2 6.1.1b
    says: The clearance does not taper.
    value: primary_clearance(obstacle)

  greatest_gradient:
    cite: Vol 2 6.2.5
    says: Table 6-2-1. The descent is no steeper than that of the final.
    reading: The footnote to this cell is lost, so no exception is made.
    gives: ft/NM
    value: round_nearest(tan(glidepath.angle), 1 ft/NM)

  optimum_gradient:
    cite: Vol 2 6.2.5
    says: The standard descent.
    value: 150 ft/NM

checks:
  turn_at_pfaf_is_allowed:
    cite: Vol 2 6.2.2
    says: A fly-by turn at the PFAF is at most 15 degrees.
    when: leg.rnav_ends_at_pfaf
    must: round_nearest(abs(leg.rnav_course_change), 0.01 deg) <= 15 deg
    else: The course changes by {abs(leg.rnav_course_change)} at the PFAF, and the limit is 15 deg.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.3.3a: the area of a PAR intermediate segment under surveillance radar.
study: approach
for: segment
when: is_radar_guided and type == "PAR" and phase == "intermediate"
cite: 10.3.3a
extends: surveillance_funnel
counterparts: [level_surface.primary_area, level_surface.evaluation_area, level_surface.intermediate_length]

rules:
  lead_in:
    cite: 10.3.3a
    says: The area starts where the first fix may first be called.
    reading: The paragraph is silent on the fix's displacement. It is applied as in 10.4.4b.
    value: so_far(leg.previous_leg.early_fix_error)

  step_range:
    cite: 10.3.3a
    says: The range within which the segment lies.
    value: 40 NM

  lateral_clearance(position):
    cite: 10.3.3a
    says: The width on each side at the intermediate fix.
    value: 3 NM

  taper_length:
    cite: 10.3.3a
    says: The area tapers over the whole segment.
    value: intermediate_length

  exit_half_width:
    cite: 10.3.3a
    says: It ends as wide as the whole final, out to the edge of the Y surface.
    gives: NM
    value: so_far(y_half_width(final_end_station))

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.2: an intermediate segment under radar guidance. Its descent and its least length are those of chapter 2.
study: approach
for: segment
when: is_radar_guided and phase == "intermediate"
cite: 10.1.2b(1)
extends: surveillance_funnel
counterparts:
  - level_surface.primary_area
  - level_surface.evaluation_area
  - level_surface.primary_clearance
  - level_surface.intermediate_length

rules:
  lead_in:
    cite: 10.1.2b(1)
    says: The area starts where the first fix may first be called.
    value: so_far(leg.previous_leg.early_fix_error)

  taper_length:
    cite: 10.1.2b(1)
    says: The area keeps its width until this far from the FAF.
    value: 2 NM

  exit_half_width:
    cite: 10.1.2b(1)
    says: It ends as wide as the primary area of the final.
    gives: NM
    value: final_half_width(final_track.start) if type == "ASR" else so_far(x_half_width(final_end_station))

  primary_clearance(obstacle):
    cite: 10.1.2c
    says: The clearance, with the additions for precipitous terrain and a remote altimeter setting.
    gives: ft
    value: 500 ft + leg.precipitous_addition + so_far(intermediate_altimeter_adjustment)

checks:
  course_extends_the_final:
    replaces: true
    cite: 10.1.2a

  length_is_within_limits:
    cite: 10.1.2b(3)
    says: A radar intermediate is from 2 to 15 NM long.
    when: begins_segment
    must: 2 NM <= round_nearest(intermediate_length, 0.01 NM) <= 15 NM
    else: The intermediate segment is {intermediate_length} long. It must be from 2 to 15 NM.

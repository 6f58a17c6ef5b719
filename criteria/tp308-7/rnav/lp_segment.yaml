# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.7 to 7.2.9: one leg of an LP final.
study: approach
for: lp_segment
module: lp_final_segment
cite: Vol 2 7.2.7
extends: rnav_level_final
# The LNAV leg, which covers much the same ground, checks for precipitous terrain.
drops: [calculated_precipitous_adjustment, annex_f_adjustment, precipitous_terrain_is_allowed_for]

rules:
  shape:
    cite: Vol 2 7.2.8
    says: The area has the edges of LP, and its fixes a tolerance of 40 m.
    gives: final_shape
    value: '"LP"'

  stated_altitude:
    cite: Vol 2 7.2.11
    says: The altitude that the study gives the leg.
    when: given(leg.altitude)
    report: true
    value: leg.altitude

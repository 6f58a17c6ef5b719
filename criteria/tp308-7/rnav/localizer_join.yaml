# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.33a: the RNAV intermediate segment before an ILS or a localizer final.
study: approach
module: rnav_localizer_join
for: segment
when: phase == "intermediate" and joins_by_rnav
cite: Vol 2 7.1.33a
extends: rnav_intermediate
# No turn is allowed at the PFAF (7.1.31), which the conventional segment of the same leg checks.
drops: [course_is_aligned, pfaf_is_flown_by, intermediate_fix_is_far_enough]

rules:
  final_taper_stations:
    replaces: true
    cite: Vol 2 7.1.33a
    says: The taper ends abeam the PFAF, which on an ILS may lie past the study's final approach fix.
    let:
      pfaf: to_pfaf + (level_run_to_glidepath if type == "ILS" else 0 NM)
    value: '[pfaf - rnav_taper_before_pfaf, pfaf]'

  is_offset: {replaces: true, cite: Vol 2 7.1.31, says: There is no offset construction., value: "false"}

  offset_legs: {replaces: true, cite: Vol 2 7.1.31, says: So no leg has a share of one., gives: list of leg, value: '[]'}

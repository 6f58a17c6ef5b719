# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.1: the glidepath qualification surface (GQS), which is that of a barometric glidepath.
study: approach
module: rnp_qualification_surface
for: qualification_surface
when: type == "RNP"
cite: Vol 2 6.3.1
extends: rnav_qualification_surface
instead: true

rules:
  decision_point_range:
    replaces: true
    cite: Vol 2 6.3.1
    says: The surface ends at the DA point or, if that is nearer, where the last turn ends.
    gives: ft
    let:
      to_da: rnp_missed_from(decision_altitude, line_rnp).decision_range
    value: max(min(to_da, if_applicable(rollout_range, to_da)), 200 ft)

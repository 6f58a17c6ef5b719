# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 811: the initial segment of a DF approach. Its clearance is that of 232 and 234.
study: approach
for: segment
when: phase == "initial" and type == "DF"

checks:
  df_initial_starts_overhead:
    cite: Vol 1 811
    says: The initial approach fix is overhead the facility.
    when: leg == first(l in leg.route_legs where l.is_flown and l.flight_phase == "initial")
    must: distance(leg.start_position, facility.position) <= 0.01 NM
    else: The initial approach starts {distance(leg.start_position, facility.position)} from {facility}.

  triangular_area_is_clear:
    cite: Vol 1 811a
    says: The area of the triangular procedure is clear.
    when: not leg.is_reversal
    must: not_assessed("the area of the triangular procedure is only in Figure 8-1, which is lost")
    else: The area is not assessed.

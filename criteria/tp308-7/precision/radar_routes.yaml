# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 10.1.1 and 10.1.2: which legs of a PAR approach are flown by radar.
study: approach
for: leg

rules:
  is_radar_route:
    cite: Vol 1 10.1.1a(2)
    says: Whether the leg of a PAR approach is guided by radar, which it is unless it names a navaid or an RNP.
    value: >-
      type == "PAR" and not is_reversal and not is_heading and not given(rnp)
      and (navaid.type == "radar" otherwise true)

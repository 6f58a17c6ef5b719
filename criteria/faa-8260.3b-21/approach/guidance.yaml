# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: segment
cite: 10.1.1a
extends: surveillance_legs

rules:
  is_single_sensor:
    cite: 10.0.2
    says: Whether the display rests on one radar here.
    cases:
      - when: given(leg.leg_adaptation) or given(adaptation)
        value: (leg.leg_adaptation otherwise adaptation) == "single-sensor"
      - assumes: The study gives no adaptation, so the wider clearance of several sensors is taken.
        value: "false"

  step_range:
    cite: 10.0.2a
    says: The range from a single antenna at which the lateral clearance widens.
    value: 60 NM if guiding_radar.reinforced_mssr else 40 NM

  lateral_clearance(position):
    cite: 10.0.2
    says: The least lateral clearance from obstacles.
    cases:
      - when: not is_single_sensor
        cite: 10.0.2b
        value: 5 NM
      - cite: 10.0.2a
        value: 3 NM if distance(position, guiding_radar.position) < step_range else 5 NM

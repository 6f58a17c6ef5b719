# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.19b: room to slow down before a steep intermediate leg. It is extended with `rnav_segment_checks`.
study: approach
module: rnav_deceleration
template: true

rules:
  turn_at_intermediate_fix:
    cite: Vol 2 7.1.19b
    says: The sharpest turn from an initial segment on the way to this leg.
    gives: deg
    value: >-
      max([0 deg] + [abs(l.rnav_course_change) for l in approach_legs where leg in l.legs_ahead
      and l.is_flown and l.flight_phase != "intermediate" and l.next_flown_leg.flight_phase == "intermediate"])

checks:
  steep_leg_follows_deceleration:
    cite: Vol 2 7.1.19b
    says: Above category B, a leg steeper than 240 ft/NM comes straight after a deceleration segment.
    reading: The text asks this where terrain or obstacles force the descent. It is asked whatever the cause.
    when: descent_gradient > 240 ft/NM and leg.rnav_fastest_category not in ["A", "B"]
    must: >-
      count(flown_legs_before) > 0
      and all(l.rnav_allows_slowing(0 NM, 0 ft/NM, turn_at_intermediate_fix) for l in flown_legs_before)
    else: The descent of {descent_gradient} needs a deceleration segment of at most 150 ft/NM before it, on every route.

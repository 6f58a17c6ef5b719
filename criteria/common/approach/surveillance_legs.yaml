# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Which legs a radar controller guides.
study: approach
template: true

rules:
  is_radar_guided:
    cite: segments
    says: A leg of a radar approach is guided by radar, unless it names a navaid or an RNP, or is an arc or a reversal.
    value: >-
      type in ["ASR", "PAR"] and not leg.is_reversal and not given(leg.course_reversal) and leg.path not in ["AF", "RF"]
      and not given(leg.rnp) and (leg.navaid.type == "radar" otherwise true)

  guiding_radar:
    cite: segments
    says: The radar that marks the leg's fix or, without one, that of the final.
    value: leg.fix_radar otherwise facility

  course_change_at_end:
    cite: segments
    says: The turn on to the next leg.
    gives: deg
    value: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing)

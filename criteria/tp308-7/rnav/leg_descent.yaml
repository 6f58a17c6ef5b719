# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.14 and 7.1.19: the descent along the legs before the final.
study: approach
module: rnav_leg_descent
for: leg

rules:
  rnav_gradient:
    cite: Vol 2 7.1.14
    says: The descent on the leg, from the highest altitude at which it may begin.
    when: given(altitude) and count(altitudes_before) > 0
    gives: ft/NM
    value: rnav_descent_gradient(max(altitudes_before + [altitude]), altitude, track.length)

  rnav_altitude_at_fix:
    cite: Vol 2 7.1.14
    says: The leg's altitude or, without one, that of its fix on the common route.
    gives: ft
    value: >-
      altitude otherwise max(l.altitude for l in final.legs where given(l.altitude) and (l.fix == fix otherwise false))

  rnav_mean_gradient(last_altitude, run_after):
    cite: Vol 2 7.1.14
    says: The steepest even descent from the last fix that has an altitude, along this leg and a distance after it.
    takes: {last_altitude: ft, run_after: NM}
    gives: ft/NM
    let:
      run: run_after + track.length
      direct: >-
        [rnav_descent_gradient(max(l.rnav_altitude_at_fix, last_altitude), last_altitude, run) for l in arriving_legs
        where applies(l.rnav_altitude_at_fix)]
      farther: >-
        [l.rnav_mean_gradient(last_altitude, run) for l in arriving_legs
        where l.is_flown and not l.is_reversal and not applies(l.rnav_altitude_at_fix)]
    value: max([0 ft/NM] + direct + farther)

  rnav_greatest_initial_gradient:
    cite: Vol 2 7.1.19a
    says: The steepest descent on a feeder or an initial segment.
    value: 1000 ft/NM if high_altitude else 500 ft/NM

  rnav_optimum_initial_gradient:
    cite: Vol 2 7.1.19a
    says: The optimum there.
    value: 800 ft/NM if high_altitude else 250 ft/NM

  rnav_allows_slowing(length_after, gradient_after, turn_angle):
    cite: Vol 2 7.1.19b
    says: Whether this leg, with the shallow legs after it and any before it, is a deceleration segment.
    takes: {length_after: NM, gradient_after: ft/NM, turn_angle: deg}
    gives: boolean
    let:
      own: >-
        if_applicable(rnav_gradient, missing("the deceleration segment needs the altitudes at both ends of
        {description}"))
      gradient: max(own, gradient_after)
      length: length_after + track.length
      earlier: '[l for l in arriving_legs where l.is_flown]'
    cases:
      - when: is_reversal
        reading: A hold is flown level and for longer than any deceleration segment, so it serves as one.
        value: "true"
      - when: gradient > 150 ft/NM or flight_phase == "feeder"
        value: "false"
      - when: round_nearest(length, 0.01 NM) >= least_deceleration_length(gradient, turn_angle)
        value: "true"
      - value: count(earlier) > 0 and all(l.rnav_allows_slowing(length, gradient, turn_angle) for l in earlier)

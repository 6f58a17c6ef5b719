# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.15: a helicopter's feeder route.
study: approach
for: segment
when: is_copter_rnav and phase == "feeder" and leg.rnav_is_fixed_track
cite: Vol 2 8.2.15
extends: [rnav_feeder, copter_rnav_leg_limits]
instead: true
drops: [speed_limit_is_allowed, segment_has_one_speed_limit, arc_bank_is_allowed, bank_is_standard]

rules:
  needed_crossing_altitude(obstacle):
    cite: Vol 2 8.2.15f
    says: The altitude at the fix from which the normal climb clears an obstacle. It starts ATT past the fix.
    gives: ft
    let:
      needed: required_altitude(obstacle)
      run: max(along(obstacle, leg.track) - start_tolerance, 0 NM)
    value: >-
      copter_low_crossing_altitude(needed, run) if needed <= 5000 ft else copter_high_crossing_altitude(needed, run)

  minimum_crossing_altitude:
    cite: Vol 2 8.2.15e
    says: The MCA at the fix that starts the leg, where the leg's minimum is above an altitude that leads to it.
    when: any(a < so_far(minimum_altitude) for a in leg.altitudes_before)
    report: true
    minimum: true
    gives: ft
    let:
      raw: highest(o in obstacles(evaluation_area) where counts(o) by needed_crossing_altitude(o))
      adjusted: >-
        highest(o in displaced(raised_for_accuracy(raw, "initial"), position_doubt(raw, "initial"))
        by needed_crossing_altitude(o))
    cases:
      - when: so_far(minimum_altitude) > 10000 ft
        value: not_assessed("Table 8-2-5 gives no climb above 10,000 ft")
      - value: with_trees(needed_crossing_altitude(adjusted))

checks:
  climb_starts_high_enough:
    cite: Vol 2 8.2.15e
    says: The leg is entered at or above its MCA.
    must: minimum_crossing_altitude <= min(leg.altitudes_before)
    else: The leg is entered at {min(leg.altitudes_before)}, and needs an MCA of {minimum_crossing_altitude}.

  turn_is_allowed:
    replaces: true
    cite: Vol 2 8.2.15

  leg_is_not_too_long:
    replaces: true
    cite: Vol 2 8.2.15a
    says: A leg is at most 50 miles long.
    must: round_nearest(leg.track.length, 0.01 NM) <= 50 NM
    else: The leg is {leg.track.length} long, and the limit is 50 NM.

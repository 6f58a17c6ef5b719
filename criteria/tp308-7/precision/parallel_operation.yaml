# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendices 2 to 4: simultaneous approaches to parallel runways, as a whole.
study: approach
for: procedure
when: given(simultaneous) and type == "ILS"

rules:
  parallel_finals:
    cite: Vol 3 App 2 1.0
    says: All the simultaneous approaches, from the pilot's left to right.
    gives: list of parallel_final
    let:
      own: >-
        parallel_final(name = "{runway}", landing_runway = runway, inbound = backwards(precision_course),
        path = glidepath)
      others: >-
        [parallel_final(name = "{a.runway}", landing_runway = a.runway, path = a.glidepath, other = a,
        inbound = track_from(a.offset.through, a.offset.course, 1 NM) if given(a.offset)
        else track_between(a.runway.threshold, a.runway.end)) for a in simultaneous.alongside]
    value: sorted(f in [own] + others by right_of(f.landing_runway.threshold, landing_centreline))

  parallel_pairs:
    cite: Vol 3 App 2 7.0
    says: Each two that are side by side.
    subjects: true
    gives: list of parallel_pair
    value: >-
      [parallel_pair(name = "runways {f.name} and {after(parallel_finals, f).name}", left = f,
      right = after(parallel_finals, f)) for f in parallel_finals where f != last(parallel_finals)]

  is_triple:
    cite: Vol 3 App 2 7.2
    says: Whether there are more than two.
    value: count(parallel_finals) > 2

  fastest_missed_approach:
    cite: Vol 3 App 3 8.0
    says: The study's missed approach in the category that turns widest.
    gives: missed_approach_segment
    value: >-
      if_applicable(highest(s in precision_missed_approaches by s.flight_path_radius),
      missing("the study has no missed approach"))

  least_intercept_difference:
    cite: Vol 3 App 2 4.1
    says: The least difference between the altitudes at which any two glidepaths are joined.
    report: true
    gives: ft
    value: >-
      min(abs(a.glidepath_altitude - b.glidepath_altitude) for a in parallel_finals for b in parallel_finals
      where a != b)

  localizer_intercept_angle:
    cite: Vol 3 App 2 4.2
    says: The sharpest turn from an initial segment on to the localizer.
    report: true
    gives: deg
    value: round_nearest(max([0 deg] + [s.joining_angle for s in segments where s.phase == "intermediate"]), 0.1 deg)

  has_course_reversal:
    cite: Vol 3 App 2 4.0
    says: Whether the approach has a procedure turn or a penetration turn.
    reading: A hold in place of a procedure turn counts as one.
    value: any(l.is_reversal or given(l.course_reversal) for l in approach_legs)

  intermediate_is_on_course:
    cite: Vol 3 App 2 5.0
    says: Whether there is an intermediate segment, straight along the final approach course.
    reading: The text gives no tolerance for a fix. Up to 100 ft is taken as the rounding of its position.
    let:
      flown: '[s.leg for s in segments where s.phase == "intermediate"]'
    value: >-
      count(flown) > 0
      and all(l.path not in ["AF", "RF"] and abeam(l.start_position, precision_course) <= 100 ft for l in flown)

  has_close_pair:
    cite: Vol 3 App 3 3.0
    says: Whether Appendix 3 applies in place of Appendix 2.
    value: any(p.is_close for p in parallel_pairs)

checks:
  two_or_three_runways:
    cite: Vol 3 App 2 1.0
    says: The criteria are for two or three runways.
    must: >-
      count(parallel_finals) >= 2 if count(parallel_finals) <= 3 else not_assessed("the criteria stop at three runways")
    else: The study names no other approach under `alongside`.

  finals_are_monitored:
    cite: Vol 3 App 2 2.2
    says: Radar watches the finals.
    must: simultaneous.monitor != "none"
    else: Simultaneous approaches need a monitoring radar.

  high_triple_has_a_fine_monitor:
    cite: Vol 3 App 2 7.2
    says: Three approaches at an airport above 1,000 ft need high resolution monitors or a fast radar.
    when: is_triple and airport.elevation > 1000 ft
    must: simultaneous.monitor in ["high-resolution", "PRM"]
    else: Above 1,000 ft, three simultaneous approaches need high resolution monitors or a fast radar.

  simultaneous_approach_has_no_reversal:
    cite: Vol 3 App 2 4.0
    says: There is no procedure turn or penetration turn.
    when: not has_close_pair
    must: not has_course_reversal
    else: A simultaneous approach may not have a course reversal.

  dual_intercepts_are_apart:
    cite: Vol 3 App 2 4.1.1
    says: Two glidepaths are joined at least 1,000 ft apart.
    when: count(parallel_finals) == 2
    must: least_intercept_difference >= 1000 ft
    else: The glidepaths are joined only {least_intercept_difference} apart.

  triple_intercepts_are_apart:
    cite: Vol 3 App 2 4.1.2
    says: So are any two of three.
    when: is_triple
    must: least_intercept_difference >= 1000 ft
    else: Two of the glidepaths are joined only {least_intercept_difference} apart.

  simultaneous_intercept_is_allowed:
    cite: Vol 3 App 2 4.2
    says: The localizer is joined at 30 deg or less.
    when: not has_close_pair
    must: localizer_intercept_angle <= 30 deg
    else: The localizer is joined at {localizer_intercept_angle}; the maximum is 30 deg.

  simultaneous_intercept_is_optimum:
    cite: Vol 3 App 2 4.2
    says: The optimum is 20 deg, here and in Appendix 3.
    should: localizer_intercept_angle <= 20 deg
    else: The localizer is joined at {localizer_intercept_angle}; the optimum is 20 deg.

  simultaneous_intermediate_is_straight:
    cite: Vol 3 App 2 5.0
    says: The intermediate segment lies along the final approach course.
    when: not has_close_pair
    must: intermediate_is_on_course
    else: A simultaneous approach needs a straight intermediate segment on the final approach course.

  simultaneous_turns_are_high_enough:
    cite: Vol 3 App 2 8.0
    says: No missed approach turns below 400 ft above its touchdown zone.
    each: one in [f for f in parallel_finals where f.turns]
    must: one.missed_turn_altitude >= one.zone_elevation + 400 ft
    else: Runway {one.name} turns at {one.missed_turn_altitude}, below {one.zone_elevation + 400 ft}.

  centre_missed_approach_is_straight:
    cite: Vol 3 App 2 8.2
    says: Of three, the middle one goes straight ahead.
    when: is_triple
    should: not item(parallel_finals, 2).turns
    else: The missed approach of the middle runway turns.

  an_outer_missed_approach_turns_early:
    cite: Vol 3 App 2 8.2
    says: At least one of the outer two turns by 500 ft above its touchdown zone.
    when: is_triple
    must: >-
      any(f.turns and f.missed_turn_altitude <= f.zone_elevation + 500 ft
      for f in [first(parallel_finals), last(parallel_finals)])
    else: Neither outer missed approach turns by 500 ft above its touchdown zone.

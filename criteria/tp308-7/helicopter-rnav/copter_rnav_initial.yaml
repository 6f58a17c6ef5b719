# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.16 and 8.3.1a: a helicopter's initial segment.
study: approach
for: segment
when: is_copter_rnav and phase == "initial" and leg.rnav_is_fixed_track
cite: Vol 2 8.2.16
extends: [rnav_initial, copter_rnav_leg_limits, rounded_stated_altitude]
instead: true
drops: [speed_limit_is_allowed, segment_has_one_speed_limit, arc_bank_is_allowed, bank_is_standard]

rules:
  primary_clearance(obstacle):
    replaces: true
    cite: Vol 2 8.2.16e

  starts_the_segment:
    cite: Vol 2 8.3.1a
    says: Whether the leg starts at the IAF.
    value: not any(l.flight_phase == "initial" and not l.is_reversal for l in flown_legs_before)

  initial_legs:
    cite: Vol 2 8.3.1a
    says: The legs from here to the intermediate fix.
    gives: list of leg
    value: '[l for l in [leg] + leg.legs_ahead where l.flight_phase == "initial" and not l.is_reversal]'

  initial_length:
    cite: Vol 2 8.3.1a(1)
    says: Their length.
    value: round_nearest(sum(l.track.length for l in initial_legs), 0.01 NM)

checks:
  segment_is_long_enough:
    cite: Vol 2 8.3.1a(1)
    says: The segment has the length of Table 8-3-1.
    reading: The table does not say at which end the course is intercepted. The sharper turn is taken.
    when: starts_the_segment
    let:
      least: copter_least_segment_length(max(turn_before, abs(last(initial_legs).rnav_course_change)))
    must: initial_length >= least
    else: The initial segment is {initial_length} long, and needs {least}.

  segment_is_short:
    cite: Vol 2 8.3.1a(1)
    says: It should be at most 10 NM long.
    when: starts_the_segment
    should: initial_length <= 10 NM
    else: The initial segment is {initial_length} long, and should not exceed 10 NM.

  initial_fix_is_near:
    cite: Vol 2 8.3.1
    says: The IAF is within 25 NM of the airport or the heliport.
    when: starts_the_segment
    let:
      range: distance(leg.start_position, heliport.position otherwise airport.position)
    must: round_nearest(range, 0.01 NM) <= 25 NM
    else: The IAF is {range} away, and the limit is 25 NM.

  altitude_is_in_hundreds: {replaces: true, cite: Vol 2 8.3.1a(2)}

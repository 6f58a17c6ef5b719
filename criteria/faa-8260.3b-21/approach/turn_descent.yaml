# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The end of 244: a procedure turn (PT) over a fix that lies before the FAF.
study: approach
for: segment
when: leg.path == "PI" and final_has_faf and along_final(leg.fix.position) < -0.1 NM

rules:
  inbound_legs:
    cite: 244d
    says: The legs that follow the turn.
    let:
      own: first(r in transitions + [final] where leg in r.legs)
      later: '[l for l in own.legs where place_of(own.legs, l) > place_of(own.legs, leg)]'
    value: '[l for l in later + ([] if own == final else final.legs) where given(l.fix)]'

  turn_fix_is_the_if:
    cite: 244e
    says: Whether the fix of the turn is the intermediate fix.
    value: any("IF" in l.role for l in inbound_legs where l.fix == leg.fix)

  stepdowns_in_turn:
    cite: 244e(4)
    says: The legs that end between the limit of the turn and its fix.
    value: '[l for l in inbound_legs where leg.distance_outbound(l.fix.position) > 0.1 NM and given(l.altitude)]'

  descent_within_turn:
    cite: 244d(4)
    says: The steepest descent from the limit of the turn, by any stepdown fix, to the next fix that has an altitude.
    report: true
    gives: ft/NM
    let:
      next: first(l in inbound_legs where leg.distance_outbound(l.fix.position) <= 0.1 NM and given(l.altitude))
      fixes: stepdowns_in_turn + [next]
      ranges: '[leg.distance] + [leg.distance_outbound(l.fix.position) for l in fixes]'
      altitudes: '[leg.altitude] + [l.altitude for l in fixes]'
    value: >-
      max((item(altitudes, n) - item(altitudes, n + 1)) / max(item(ranges, n) - item(ranges, n + 1), 1 ft)
      for n in steps(1, count(fixes), 1))

  steepest_within_turn:
    cite: 244d(4)
    says: The greatest such descent.
    cases:
      - when: turn_fix_is_the_if
        cite: 244e(3)
        value: 318 ft/NM
      - value: 200 ft/NM

checks:
  descent_within_turn_is_allowed:
    cite: 244d(4)
    says: The descent, to the nearest foot a mile, is within the limit.
    must: round_nearest(descent_within_turn, 1 ft/NM) <= steepest_within_turn
    else: The descent within the turn is {descent_within_turn}, and the limit is {steepest_within_turn}.

  descent_after_turn_fix_is_allowed:
    cite: 244d(5)(b)
    says: From a turn fix that is a stepdown fix to the FAF, the descent is at most 318 ft/NM.
    when: not turn_fix_is_the_if
    let:
      at_fix: first(l in inbound_legs where l.fix == leg.fix and given(l.altitude))
      descent: (at_fix.altitude - final_approach_fix.altitude) / distance(leg.fix.position, final_track.start)
    must: round_nearest(descent, 1 ft/NM) <= 318 ft/NM
    else: The descent from {leg.fix} to the FAF is {descent}, and the limit is 318 ft/NM.

  turn_is_on_the_intermediate_course:
    cite: 244e(2)
    says: An intermediate segment lies under the turn only if the turn's inbound course is the intermediate course.
    reading: A change of up to 1 deg is taken as the rounding of published courses.
    when: not turn_fix_is_the_if
    let:
      change: abs(bearing(leg.fix.position, final_track.start) - (leg.outbound_course.start_bearing + 180 deg))
    must: change <= 1 deg
    else: The course changes by {change} at {leg.fix}, so that fix must be the intermediate fix.

  turn_distance_is_allowed:
    cite: 244d(4)
    says: The turn may be lengthened by whole miles, up to 15 NM.
    must: leg.distance <= 15 NM and round_up(leg.distance, 1 NM) == round_down(leg.distance, 1 NM)
    else: The turn's distance is {leg.distance}. It must be whole miles, and at most 15 NM.

  stepdowns_in_turn_are_allowed:
    cite: 244e(4)
    says: An initial segment under the turn may have one stepdown fix, within 4 NM. An intermediate may have none.
    must: >-
      count(stepdowns_in_turn) <= (1 if turn_fix_is_the_if else 0)
      and all(distance(l.fix.position, leg.fix.position) <= 4 NM for l in stepdowns_in_turn)
    else: Only a turn over the intermediate fix may have a stepdown fix under it, and then one, within 4 NM.

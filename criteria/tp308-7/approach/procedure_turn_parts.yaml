# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 234 and 244: the segments inside a procedure turn, and the hold that takes the place of one.
study: approach
for: procedure

rules:
  procedure_turns:
    cite: Vol 1 234
    says: The procedure turns of a conventional approach.
    value: '[l for l in approach_legs where l.path == "PI" and type not in ["RNAV", "RNP"]]'

  inbound_stops(leg):
    cite: Vol 1 244
    says: The legs whose fixes are crossed inbound from a procedure turn, in order, up to the FAF.
    let:
      faf: place_of(final.legs, final_approach_fix)
      before_faf: '[l for l in final.legs where place_of(final.legs, l) < faf and l.path in ["IF", "TF", "CF"]]'
    value: >-
      [l for l in before_faf
      where (leg.distance_outbound(l.fix.position) < leg.distance - 0.1 NM and not l.ends_at_intermediate_fix)
      and given(l.altitude)] + [final_approach_fix]

  turn_ends_at_intermediate_fix(leg):
    cite: Vol 1 244e
    says: Whether the fix of a procedure turn is itself the intermediate fix.
    value: leg.ends_at_intermediate_fix and leg.fix != final_approach_fix.fix

  initial_stops(leg):
    cite: Vol 1 244e(4)
    says: The legs whose fixes are crossed inbound from such a turn, which are its stepdown fixes and then its own.
    let:
      onward: '[l for l in leg.route_legs where place_of(leg.route_legs, l) > place_of(leg.route_legs, leg)]'
      end: first(l in onward + final.legs where l.fix == leg.fix otherwise false) otherwise leg
    value: >-
      [l for l in onward where l.path in ["TF", "CF"] and given(l.altitude)
      and leg.distance_outbound(l.fix.position) > 0.1 NM] + [end]

  parts_of_turn(leg):
    cite: Vol 1 244
    says: The segments that are flown inbound inside a procedure turn and have no leg of their own.
    gives: list of turn_segment
    let:
      prefix: '"{leg.route_name}procedure turn"'
    cases:
      - when: not final_has_faf
        cite: Vol 1 234
        says: Without a FAF, the final begins where the turn ends.
        value: '[]'
      - when: turn_ends_at_intermediate_fix(leg)
        cite: Vol 1 244e
        reading: The text allows either an intermediate or a straight initial here. The initial is taken.
        value: >-
          [turn_segment(name = "{prefix} inbound to {l.fix}", part = "initial", reversal = leg, leg = l)
          for l in initial_stops(leg)]
      - when: leg.next_flown_leg.follows_procedure_turn and leg.next_flown_leg.ends_at_intermediate_fix
        cite: Vol 1 234
        says: A turn that leads to the intermediate fix is followed by the ordinary intermediate segment.
        value: '[]'
      - value: >-
          [turn_segment(name = "{prefix} inbound to {l.fix}", part = "intermediate", reversal = leg, leg = l)
          for l in inbound_stops(leg)]

  turn_segments:
    cite: Vol 1 244
    says: Those segments, and each entry zone that has an altitude of its own.
    subjects: true
    value: >-
      [turn_segment(name = "{l.route_name}entry zone at {l.fix}", part = "entry zone", reversal = l, leg = l)
      for l in procedure_turns where given(l.entry_altitude)]
      + [s for l in procedure_turns for s in parts_of_turn(l)]

  holding_legs:
    cite: Vol 1 234e
    says: The holds in lieu of a procedure turn.
    value: '[l for l in approach_legs where l.path == "HF"]'

  greatest_hold_height:
    cite: Vol 1 234e(1)
    says: How far a hold over the FAF may be above the altitude there.
    value: 300 ft

checks:
  hold_is_at_the_intermediate_or_final_fix:
    cite: Vol 1 234e
    says: A hold in lieu of a procedure turn is over the intermediate fix or, except for RNAV, the FAF.
    each: pattern in holding_legs
    must: >-
      pattern.ends_at_intermediate_fix
      or (type not in ["RNAV", "RNP"] and (pattern.fix == final_approach_fix.fix otherwise false))
    else: The hold at {pattern.fix} is not over a fix where it may take the place of a procedure turn.

  hold_at_the_faf_is_low_enough:
    cite: Vol 1 234e(1)
    says: >-
      A hold over the FAF is not far above the altitude there. One over the intermediate fix is held to the
      gradient of the leg after it.
    each: pattern in [l for l in holding_legs where l.fix == final_approach_fix.fix otherwise false]
    must: pattern.altitude - final_approach_fix.altitude <= greatest_hold_height
    else: >-
      The hold at {pattern.fix} is {pattern.altitude - final_approach_fix.altitude} above the FAF; the limit is
      {greatest_hold_height}.

  hold_is_not_below_the_approach:
    cite: Vol 1 231
    says: A hold is an initial segment, so it is not below an altitude that follows it.
    each: pattern in [l for l in holding_legs where given(l.altitude)]
    let:
      later: max(l.altitude for l in pattern.legs_ahead where given(l.altitude))
    must: pattern.altitude >= later
    else: The hold at {pattern.fix} is at {pattern.altitude}, below the {later} of a later segment.

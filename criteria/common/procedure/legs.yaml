# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Where each ARINC 424 leg runs. Each kind of study gives `previous_leg` and `next_leg`.
study: [approach, airway]
for: leg

rules:
  is_reversal:
    cite: courses
    says: Whether the leg is a procedure turn or a hold, which brings the aircraft back to its fix.
    value: path in ["PI", "HA", "HF", "HM"]

  arc_centre:
    cite: courses
    says: The centre of an arc. A DME arc runs round the DME itself.
    when: path in ["AF", "RF"]
    value: centre.position if path == "RF" else (navaid.dme_position otherwise navaid.position)

  arc_radius:
    cite: courses
    says: Its radius, to the tenth of a mile in which arcs are published.
    gives: NM
    value: round_nearest(distance(arc_centre, fix.position), 0.1 NM)

  dme_offset:
    cite: courses
    says: How far the navaid's DME is from the navaid.
    gives: NM
    value: distance(navaid.position, navaid.dme_position otherwise navaid.position)

  starts_without_fix:
    cite: courses
    says: Whether this is the inbound course of a final without a FAF, which starts where a turn meets it.
    value: >-
      path == "CF" and any("MAP" in l.role for l in legs) and not any("FAF" in l.role for l in legs)
      and (previous_leg.is_reversal otherwise true)

  start_position:
    cite: courses
    says: Where the leg starts.
    gives: position
    cases:
      - when: starts_without_fix
        value: moved(fix.position, coded_bearing + 180 deg, previous_leg.distance otherwise distance)
      - when: is_reversal or path in ["IF", "FA", "FC", "FD", "FM"]
        value: fix.position
      - when: follows_procedure_turn and previous_leg.distance_outbound(fix.position) > -0.1 NM
        says: After a procedure turn, a leg to a fix within the turn starts where the turn must be complete.
        value: >-
          previous_leg.turn_limit if previous_leg.distance_outbound(fix.position) < previous_leg.distance - 0.1 NM
          else missing("{fix} lies beyond the limit of the procedure turn before it")
      - when: given(previous_leg.course_reversal)
        value: previous_leg.reversal_turn.end
      - value: previous_leg.end_position otherwise missing("a {path} leg needs a leg before it")

  ahead:
    cite: courses
    says: The course from there, drawn far enough to find where it ends.
    value: track_from(start_position, coded_bearing, 200 NM)

  end_position:
    cite: courses
    says: Where the leg ends. One that ends at an altitude or by hand has no fixed end.
    gives: position
    cases:
      - when: is_reversal or path in ["IF", "TF", "CF", "DF", "AF", "RF"]
        value: fix.position
      - when: path == "FC"
        value: moved(start_position, coded_bearing, distance)
      - when: path in ["FD", "CD", "VD"]
        value: >-
          first(range_crossings(ahead, navaid.dme_position otherwise navaid.position, distance))
          otherwise missing("the {path} leg never comes to its distance from its navaid")
      - when: path in ["CI", "VI"]
        value: >-
          first(intersections(ahead, next_leg.course_to_fix)) otherwise missing("the {path} leg meets no course")
      - when: path in ["CR", "VR"]
        value: >-
          first(intersections(ahead, track_from(navaid.position, true_bearing(radial, course_variation), 200 NM)))
          otherwise missing("the {path} leg meets no radial")
      - value: not_assessed("a {path} leg has no fixed end")

  course_to_fix:
    cite: courses
    says: The course that leads to the leg's fix.
    gives: track
    value: backwards(track_from(fix.position, coded_bearing + 180 deg, 200 NM))

  is_flown:
    cite: courses
    says: Whether the leg takes the aircraft anywhere.
    let:
      is_at_fix: fix == previous_leg.fix and previous_leg.path not in ["FA", "FC", "FD", "FM"]
      stays_put: path in ["TF", "CF", "DF"] and (is_at_fix otherwise false)
    value: >-
      is_reversal or starts_without_fix or (path != "IF" and not stays_put)
      or (follows_procedure_turn and "MAP" in role)

  track:
    cite: courses
    says: The leg's path over the ground.
    gives: track
    cases:
      - when: is_reversal
        value: not_applicable("a {path} leg has no single track")
      - when: path in ["AF", "RF"]
        value: arc_track(arc_centre, start_position, end_position, turn)
      - when: given(course_reversal)
        value: joined(track_between(start_position, end_position), reversal_turn)
      - value: track_between(start_position, end_position)

  turn_at_end:
    cite: courses
    says: The change of course on to the next leg, positive to the right.
    gives: deg
    value: next_leg.track.start_bearing - track.end_bearing

  description:
    cite: courses
    says: The leg in a few words.
    cases:
      - when: is_reversal
        value: '"procedure turn at {fix}" if path == "PI" else "hold at {fix}"'
      - when: starts_without_fix or given(previous_leg.course_reversal)
        value: '"inbound to {fix}"'
      - when: follows_procedure_turn
        value: '"procedure turn to {fix}"'
      - when: path in ["TF", "CF", "DF", "AF", "RF"]
        value: '"{previous_leg.fix} to {fix}" otherwise "to {fix}"'
      - value: '"{path} leg from {fix otherwise previous_leg.fix}" otherwise "{path} leg"'

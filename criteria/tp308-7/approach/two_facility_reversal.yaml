# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 236: a course reversal out from one facility and in on another.
study: approach
for: segment
when: phase == "initial" and type not in ["RNAV", "RNP"] and (leg.course_reversal == "two-facilities" otherwise false)
cite: Vol 1 236
extends: [reversal_areas, initial_descent]

rules:
  primary_area:
    replaces: true
    cite: Vol 1 236a(6)
    says: The clearance tapers at the edge only where the turn point is a DME fix.
    reading: >-
      The figures are lost. Their note puts the boundary 6 NM outside the track, so the area is drawn as a teardrop's.
      Round a turn point that is not a DME fix, it also takes in a turn that starts 2 NM late.
    report: true
    value: union(outer_side(4 NM), inner_side) if turns_at_dme else evaluation_area

  evaluation_area:
    replaces: true
    cite: Vol 1 236a(1)
    says: The teardrop's area, with that of a turn which starts late.
    report: true
    let:
      plotted: union(outer_side(6 NM), inner_side)
      outbound: track_between(leg.start_position, leg.end_position)
      to_centre: leg.reversal_radius * (1 if leg.reversal_direction == "right" else -1)
      late: position_on(outbound, outbound.length + 2 NM, to_centre)
    value: plotted if turns_at_dme else union(plotted, circle(late, leg.reversal_radius + 6 NM))

  turns_at_dme:
    cite: Vol 1 236a(6)
    says: Whether the turn point is a DME fix.
    value: leg.path in ["FD", "CD"] or (leg.path in ["TF", "CF"] and leg.fix_method == "DME")

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 1 236a(6)
    says: Otherwise the full clearance applies to the very edge.
    value: (500 ft if turns_at_dme else 1000 ft) + leg.precipitous_addition

  least_radius:
    cite: Vol 1 236a(2)
    says: The radius of the flight path, for the altitude at the turn point.
    gives: NM
    cases:
      - when: given(leg.turn_altitude)
        value: reversal_track_radius(leg.turn_altitude)
      - assumes: The turn starts as high as the leg does, since the study gives no turn_altitude.
        value: reversal_track_radius(max(leg.altitudes_before + [leg.altitude]))

checks:
  turn_point_is_accurate:
    cite: Vol 1 236a(1)
    says: The error of the fix at the turn point is at most 2 NM.
    when: leg.path not in ["FD", "CD"]
    let:
      error: >-
        max(leg.early_fix_error, leg.late_fix_error) if leg.path in ["TF", "CF"]
        else missing("the {leg.path} leg ends at no fix")
    must: error <= 2 NM
    else: The error of the turn point is {error}, and the limit is 2 NM.

  turn_has_room:
    cite: Vol 1 236a(2)
    says: The turn point leaves room for the flight path radius, to the tenth of a mile.
    must: round_nearest(leg.reversal_radius, 0.1 NM) >= least_radius
    else: The turn on to the inbound course has a radius of {leg.reversal_radius}, and needs {least_radius}.

  rollout_is_far_enough_out:
    cite: Vol 1 236a(5)
    says: The rollout is at least 10 NM before the FAF.
    let:
      to_faf: sum(l.track.length for l in leg.legs_ahead where l.flight_phase != "final")
    must: round_nearest(to_faf, 0.01 NM) >= 10 NM
    else: The rollout is {to_faf} from the final approach fix, and needs to be 10 NM.

  rollout_leads_to_the_intermediate_course:
    cite: Vol 1 236c
    says: A rollout on another course meets the intermediate course at 90 degrees or less, after the run of Table 2-2A.
    when: abs(leg.next_leg.turn_at_end) > same_course_tolerance
    let:
      angle: abs(leg.next_leg.turn_at_end)
    must: leg.next_leg.track.length >= least_rollout_distance(angle)
    else: The rollout is {leg.next_leg.track.length} before a turn of {angle}, which Table 2-2A does not allow.

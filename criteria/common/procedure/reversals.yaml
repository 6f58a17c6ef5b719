# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Where a procedure turn and a teardrop run.
study: [approach, airway]
for: leg

rules:
  follows_procedure_turn:
    cite: courses
    says: Whether this is the inbound leg after a procedure turn.
    value: path in ["TF", "CF", "DF"] and (previous_leg.path == "PI" otherwise false)

  outbound_course:
    cite: courses
    says: >-
      The course out from the fix of a procedure turn. A PI leg gives the 45 degree course and the direction of the
      turn back, which is away from the first turn.
    when: path == "PI"
    gives: track
    value: track_from(fix.position, coded_bearing + (45 deg if turn == "right" else -45 deg), distance)

  turn_limit:
    cite: courses
    says: The point on that course within which the turn must be complete.
    gives: position
    value: outbound_course.end

  distance_outbound(position):
    cite: courses
    says: How far out along that course a position is.
    gives: NM
    value: along(position, outbound_course)

  reversal_divergence:
    cite: courses
    says: The angle between a teardrop's outbound course and the reciprocal of its inbound course.
    when: given(course_reversal)
    gives: deg
    let:
      inbound: next_leg.course_to_fix
      outbound: track_between(start_position, end_position)
    value: abs(outbound.end_bearing - (bearing_on(inbound, along(end_position, inbound)) + 180 deg))

  reversal_direction:
    cite: courses
    says: The way that it turns, which is towards the inbound course.
    gives: left_or_right
    value: '"right" if right_of(end_position, next_leg.course_to_fix) > 0 NM else "left"'

  reversal_radius:
    cite: courses
    says: The radius of the turn that leaves the outbound course at its end and rolls out on the inbound course.
    gives: NM
    value: abeam(end_position, next_leg.course_to_fix) / (1 + cos(reversal_divergence))

  reversal_turn:
    cite: courses
    says: That turn.
    gives: track
    let:
      heading: track_between(start_position, end_position).end_bearing
      converges: abeam(end_position, next_leg.course_to_fix) < abeam(start_position, next_leg.course_to_fix)
    cases:
      - when: next_leg.path != "CF" otherwise true
        value: missing("a course reversal needs a CF leg after it")
      - when: converges
        value: >-
          turn_by(end_position, heading, reversal_radius, reversal_direction, 180 deg - reversal_divergence)
      - value: turn_by(end_position, heading, reversal_radius, reversal_direction, 180 deg + reversal_divergence)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about approaches that are flown at the same time to parallel runways.
study: approach

records:
  procedure:
    fields:
      simultaneous: {type: simultaneous_operation, says: Independent approaches to parallel runways.}

  simultaneous_operation:
    within: procedure
    fields:
      alongside: {type: list of parallel_ils, required: true, says: The ILS approaches to the other runways.}
      monitor:
        type: one of none, radar, high-resolution, PRM
        says: What watches the finals. PRM is a precision runway monitor, whose electronic scan takes a second.
      lowest_safe_altitude:
        type: ft
        says: The lowest of the minimum vectoring, sector and obstacle clearance altitudes round the airport.
      approval: {type: text, says: The approval of a close parallel operation that is not the standard one.}
      intrusion_control: {type: text, says: How air traffic control keeps aircraft apart on long finals.}
      breakout_mitigation: {type: text, says: What is done about obstacles in the breakout surfaces.}

  parallel_ils:
    within: simultaneous_operation
    fields:
      runway: {type: runway, names_one_of: runways, required: true}
      glidepath: {type: glidepath, required: true}
      intercept_altitude: {type: ft, required: true, says: Where its glidepath is joined.}
      joining_altitude: {type: ft, says: "Where its localizer is joined, if that is higher."}
      offset: {type: offset_course, says: "Its course, where that is not along the runway."}
      missed_course: {type: degM, says: The course of its missed approach after any first turn.}
      missed_turn: {type: left_or_right, says: The default is the shorter way.}
      turn_altitude: {type: ft, says: The altitude at which that turn starts.}

  offset_course:
    fields:
      through: {type: position, required: true, says: "A point on it, such as the localizer antenna."}
      course: {type: degT, required: true, says: The inbound course there.}

  parallel_final:
    within: procedure
    says: One of the simultaneous approaches, the study's own included. Rules make these.
    fields:
      name: {type: text, required: true}
      landing_runway: {type: runway, required: true}
      inbound: {type: track, required: true}
      path: {type: glidepath, required: true}
      other: {type: parallel_ils, says: Left out for the study's own approach.}

  parallel_pair:
    within: procedure
    says: Two of them side by side, as their pilots see them. Rules make these.
    columns: [runway_spacing, course_spacing, normal_half_width, missed_divergence]
    fields:
      name: {type: text, required: true}
      left: {type: parallel_final, required: true}
      right: {type: parallel_final, required: true}

  breakout_surface:
    within: procedure
    says: A parallel approach obstruction assessment surface. Rules make these.
    columns: [controlling_obstacle, greatest_penetration]
    fields:
      name: {type: text, required: true}
      surface_number: {type: number, required: true}
      side: {type: number, required: true, says: "1 for the pilot's right, and -1 for the left."}

  breakout_penetration:
    within: breakout_surface
    says: An obstacle that rises through it. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_elevation]
    fields:
      name: {type: text, required: true}
      intruder: {type: obstacle, required: true}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach]

records:
  hold:
    within: procedure
    says: A holding pattern.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      fix: {type: fix, names_one_of: fixes, required: true}
      navaid: {type: fix, names_one_of: fixes, says: The navaid that gives the course.}
      course: {type: degM, required_unless: true_course, says: The inbound course.}
      true_course: {type: degT}
      turn: {type: left_or_right, required: true}
      altitude: {type: ft, says: The lowest holding altitude.}
      highest_altitude: {type: ft}
      speed: {type: kt, says: The greatest indicated airspeed.}
      time: {type: min, says: The length of a leg.}
      distance: {type: NM, says: "The length of a leg, by DME or RNAV."}
      shuttle_climb: {type: boolean, default: false, says: Whether aircraft climb in the hold.}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, holding, airway]

choices:
  holding_aircraft: [propeller, civil-jet, military-jet, F-4, B-1, F-111, F-5, T-37, CT-114]

records:
  hold:
    within: procedure
    keyed: true
    says: A holding pattern.
    columns: [minimum_altitude, stated_altitude, template_number, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      fix: {type: fix, names_one_of: fixes, required: true}
      navaid: {type: fix, names_one_of: fixes, says: The navaid that gives the course.}
      crossing_navaid: {type: fix, names_one_of: fixes, says: The navaid whose radial or bearing marks the fix.}
      dme_navaid: {type: fix, names_one_of: fixes, says: The navaid whose DME marks the fix.}
      dme_reading: {type: NM, least: 0 NM, says: The DME distance of the fix. The default is its ground distance.}
      entered_over_dme: {type: boolean, says: Whether the usual entry passes over that DME.}
      rnav: {type: boolean, says: Whether the fix is a GPS waypoint. The default follows the procedure.}
      en_route: {type: boolean, says: Whether it is an en route hold. Those of an approach or a departure are not.}
      course: {type: degM, required_unless: true_course, says: The inbound course.}
      true_course: {type: degT}
      turn: {type: left_or_right, required: true}
      altitude: {type: ft, says: The lowest holding altitude.}
      highest_altitude: {type: ft}
      aircraft: {type: holding_aircraft, says: The fastest aircraft that hold here.}
      speed: {type: kt, least: 1 kt, says: "The published speed limit, as an indicated airspeed."}
      time: {type: min, says: The length of a leg.}
      distance: {type: NM, says: "The length of a leg, by DME or RNAV."}
      shuttle_climb: {type: boolean, default: false, says: Whether aircraft climb in the hold.}
      shuttle_descent: {type: boolean, default: false, says: Whether they descend in it.}
      entry_surface: {type: ft, says: "For a climb, the elevation of the departure or missed approach surface at the fix."}
      entry_half_width: {type: NM, least: 0 NM, says: "For a climb, half the width of that segment at the fix."}
      entry_course: {type: degT, says: "For a climb, the course of that segment. The default is the inbound course."}
      precipitous_addition: {type: ft, least: 0 ft, default: 0 ft, says: Clearance added for precipitous terrain.}
      communications_altitude: {type: ft, says: The lowest altitude with communications throughout the pattern.}

  holding_level:
    within: hold
    says: The airspace that a hold needs up to one altitude. Rules make these.
    fields:
      ceiling: {type: ft, required: true}

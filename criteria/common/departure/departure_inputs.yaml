# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a departure study states, beyond what any procedure can.
study: departure
root: procedure

records:
  procedure:
    fields:
      diverse_departures: {type: list of diverse_departure, default: [], says: Departures in any direction.}
      routes: {type: list of route, default: [], says: "Departure routes by name, each from its runway."}
      transitions: {type: list of route, default: [], says: "The en route transitions that follow them, by name."}
      visual_climb: {type: visual_climb, says: The visual climb over the airport (VCOA).}
      visual_climb_exemption: {type: text, says: Why the airport needs no visual climb.}
      precipitous_addition: {type: ft, least: 0 ft, default: 0 ft, says: Clearance added for precipitous terrain.}

  diverse_departure:
    within: procedure
    keyed: true
    short: runway
    says: A departure from one runway with no prescribed route.
    columns: [minimum_gradient, minimum_climb_to, controlling_obstacle]
    fields:
      name: {type: text, required: true}
      runway: {type: runway, names_one_of: runways, required: true}
      en_route_altitude: {type: ft, shared: true, says: The lowest altitude for en route flight or for vectors.}
      gradient: {type: ft/NM, least: 0 ft/NM, says: "The published climb gradient, if it is not the standard one."}
      climb_to: {type: ft, says: The altitude to which that gradient applies.}
      gradient_approval: {type: text, says: The approval of a steep gradient.}
      avoid: {type: list of avoided_sector, default: [], says: The sectors that aircraft are told to stay out of.}

  avoided_sector:
    within: diverse_departure
    says: It runs clockwise between two bearings from the airport reference point.
    fields:
      first_bearing: {type: degM, required: true}
      last_bearing: {type: degM, required: true}
      beyond: {type: NM, least: 0 NM, default: 0 NM, says: The distance at which it begins.}

  route:
    columns: [construction, minimum_gradient, minimum_climb_to, controlling_obstacle]
    fields:
      runway: {type: runway, names_one_of: runways, says: The runway that it leaves. A transition has none.}
      rnav: {type: boolean, default: false, shared: true, says: Whether it is flown by area navigation.}
      en_route_altitude: {type: ft, shared: true, says: The lowest altitude for en route flight or for vectors.}
      gradient: {type: ft/NM, least: 0 ft/NM, says: "The published climb gradient, if it is not the standard one."}
      climb_to: {type: ft, says: The altitude to which that gradient applies.}
      gradient_approval: {type: text, says: The approval of a steep gradient.}
      speed_limit: {type: kt, says: The indicated airspeed to which the chart limits every turn.}

  leg:
    fields:
      holding_study: {type: text, says: "On a climb in a hold, the holding study in which that climb is assessed."}

  visual_climb:
    within: procedure
    says: Without a course, aircraft may leave it in any direction.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle]
    fields:
      name: {type: text, default: VCOA}
      altitude: {type: ft, says: The published climb-to altitude.}
      en_route_altitude: {type: ft, shared: true, says: The lowest altitude for en route flight or for vectors.}
      course: {type: degM, says: The course on which aircraft leave.}
      navaid: {type: fix, names_one_of: fixes, says: The navaid on the airport that gives that course.}

  departure_section:
    within: procedure
    says: One zone or section of a departure, under one sloping surface. Rules make these.
    columns: [required_gradient, required_climb_to, controlling_obstacle, penetration]
    fields:
      name: {type: text, required: true}
      ground: {type: area, required: true}
      der_elevation: {type: ft, required: true, says: The elevation of the departure end of the runway.}
      origins: {type: list of surface_origin, required: true, says: Where the surface starts. The lowest holds.}
      tracks: {type: list of track, default: [], says: "If there are any, distances are measured along them."}
      route_area: {type: area, says: The area that a flight path cannot leave.}
      taper_width: {type: NM, default: 0 NM, says: "The width over which a secondary area's clearance tapers, if it does."}
      der_line: {type: area, says: "On a route, the start of that path."}
      follows_hold: {type: boolean, default: false, says: Whether its surface starts where aircraft leave a hold.}

  surface_origin:
    fields:
      edge: {type: area, required: true}
      elevation: {type: ft, required: true}

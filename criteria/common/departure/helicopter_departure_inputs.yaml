# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a helicopter departure from a point in space can state. It leaves the study's `heliport`.
study: departure

records:
  procedure:
    fields:
      helicopter_departures: {type: list of helicopter_departure, default: [], says: Point-in-space departures by name.}

  helicopter_departure:
    within: procedure
    keyed: true
    says: A visual flight to an initial departure fix (IDF), and TF legs from there through fly-by fixes.
    columns: [minimum_idf_altitude, minimum_gradient, minimum_climb_to, controlling_obstacle]
    fields:
      name: {type: text, required: true}
      idf: {type: fix, names_one_of: fixes, required: true, says: The initial departure fix.}
      waypoints: {type: list of departure_waypoint, required: true, says: "The fixes after it, in order."}
      idf_altitude: {type: ft, says: The published crossing altitude. The default is the lowest allowed.}
      en_route_altitude: {type: ft, shared: true, says: The altitude to be reached by the last fix.}
      gradient: {type: ft/NM, least: 0 ft/NM, says: "The published climb gradient, if it is not the standard one."}
      climb_to: {type: ft, says: The altitude to which that gradient applies.}
      altimeter_site: {type: fix, names_one_of: fixes, says: An altimeter source away from the heliport.}
      adverse_terrain: {type: boolean, says: Whether the terrain between that source and the IDF disturbs the pressure.}
      restricted: {type: boolean, default: false, says: Whether only approved operators may fly it.}
      restricted_approval: {type: text, says: The approval of a restricted departure.}
      climb: {type: turn_design, says: The turns in the climb. A restricted departure must state them.}
      cruise: {type: turn_design, says: The turns once the climb has ended.}
      visual_segment: {type: boolean, default: false, says: Whether a restricted departure has a visual segment.}
      hover_height: {type: ft, default: 5 ft, says: The helipoint crossing height (HCH) of that segment.}
      visual_climb_angle: {type: deg, least: 0 deg, says: Its climb angle. The default meets the IDF at its altitude.}

  departure_waypoint:
    within: helicopter_departure
    short: fix
    fields:
      fix: {type: fix, names_one_of: fixes, required: true}

  turn_design:
    fields:
      speed: {type: kt, least: 1 kt, required: true, says: The indicated airspeed.}
      bank: {type: deg, least: 1 deg, required: true}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an RNAV departure can state, and the records that rules make from its legs.
study: departure

records:
  runway:
    fields:
      clearway: {type: ft, least: 0 ft, default: 0 ft, says: The take-off distance (TODA) less the take-off run (TORA).}

  route:
    fields:
      ends_under_radar:
        type: boolean
        default: false
        shared: true
        says: Whether radar service can be given from the last fix of an RNAV route, and of each of its transitions.
      slight_intercept_approval: {type: text, says: The approval of a VI leg that meets its course at a small angle.}

  leg:
    fields:
      on_airway: {type: boolean, default: false, says: Whether this leg of an RNAV departure follows an airway.}

  departure_leg:
    within: route
    says: One leg as it is flown from one runway, with the turn on to it. Rules make these.
    fields:
      name: {type: text, required: true}
      leg: {type: leg, required: true}
      previous: {type: departure_leg, says: The climb from the runway has none.}

  departure_path:
    within: route
    says: A transition as it is flown from one runway. Rules make these.
    fields:
      transition: {type: route, required: true}
      flown: {type: list of departure_leg, required: true, says: The legs that have a construction.}
      written: {type: number, required: true, says: How many legs the transition has.}

  departure_section:
    fields:
      primary: {type: area, says: "Where the ground holds a secondary area, the primary area that it rises from."}
      rnav_leg: {type: departure_leg, says: The leg of an RNAV departure whose area this is.}

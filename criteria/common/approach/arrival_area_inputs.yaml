# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about a terminal arrival area (TAA), and the records that rules make of it.
study: approach

records:
  procedure:
    fields:
      terminal_arrival_area: {type: terminal_arrival_area, says: The areas from which aircraft fly direct to a fix.}

  terminal_arrival_area:
    within: procedure
    fields:
      name: {type: text, default: TAA}
      areas: {type: list of arrival_area, required: true, says: "Its areas and sectors, by name."}
      overlies_airway: {type: boolean, says: Whether an airway runs under any part of it.}

  arrival_area:
    within: terminal_arrival_area
    keyed: true
    says: A base area, or one sector of the straight-in area.
    fields:
      name: {type: text, required: true}
      side:
        type: one of straight-in, left-base, right-base
        default: straight-in
        says: Left and right are as a pilot on the intermediate course sees them.
      fix: {type: fix, names_one_of: fixes, says: "For a base area, its initial approach fix."}
      first_bearing: {type: degM, says: A straight-in sector runs clockwise between two bearings towards the fix.}
      last_bearing: {type: degM}
      course_reversal: {type: boolean, default: false, says: Whether aircraft from this sector must fly the hold.}
      altitude: {type: ft, says: "Its altitude, outside any stepdown arc."}
      stepdown_arc: {type: NM, least: 0.1 NM, says: The radius of a stepdown arc about the fix.}
      inner_altitude: {type: ft, says: The altitude inside that arc.}
      airspace_floor: {type: ft, shared: true, says: "The highest base of controlled airspace, above sea level."}
      precipitous_addition: {type: ft, least: 0 ft, default: 0 ft, says: Clearance added for precipitous terrain.}

  arrival_sector:
    within: arrival_area
    says: The part of an area that has one altitude. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      inner_range: {type: NM, required: true}
      outer_range: {type: NM, required: true}
      is_stepdown: {type: boolean, default: false}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about an ILS or PAR approach.
study: approach

records:
  procedure:
    fields:
      glidepath_approval: {type: text, says: The approval of an angle that is not the standard one.}
      offset_approval: {type: text, says: The approval of a precision course that is not along the runway.}
      glide_slope_mast: {type: antenna_mast, says: The glide slope antenna or its monitor.}
      acceptable_obstacles:
        type: list of text
        default: []
        says: The ids of objects that the aerodrome standards permit beside the runway, such as visual aids.
      charted_obstacles:
        type: list of charted_obstacle
        default: []
        says: Obstacles in the outermost final surface that the designer charts, and does not raise the DA for.
      shared_chart_fixes: {type: list of text, says: The final route's fixes in the other approaches on the chart.}

  runway:
    fields:
      wheel_height_group: {type: number, least: 1, says: "The greatest height group, 1 to 4, that normally lands here."}
      other_glidepaths: {type: list of glidepath, default: [], says: Those of its other approaches.}

  antenna_mast:
    fields:
      position: {type: position, required: true}
      height: {type: ft, required: true, least: 0 ft, says: Its top above the runway centreline abeam it.}

  charted_obstacle:
    fields:
      id: {type: text, required: true}
      reason: {type: text, required: true}

  precision_penetration:
    within: segment
    says: An obstacle that rises through a surface of a precision final. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_altitude, clearing_angle, clearing_crossing_height]
    fields:
      name: {type: text, required: true}
      intruder: {type: obstacle, required: true}

  qualification_surface:
    within: procedure
    says: The glidepath qualification surface out to one decision altitude. Rules make these.
    columns: [controlling_obstacle, greatest_penetration]
    fields:
      name: {type: text, required: true}
      is_barometric: {type: boolean, default: false, says: Whether the glidepath follows the curve of the earth.}
      decision_altitude: {type: ft, required: true}
      line: {type: minima_line, says: "On an RNAV approach, the line of minima that it serves."}

  qualification_penetration:
    within: qualification_surface
    says: An obstacle that rises through it. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_angle, clearing_crossing_height]
    fields:
      name: {type: text, required: true}
      intruder: {type: obstacle, required: true}

  initial_climb:
    within: procedure
    says: Section 1 of a precision missed approach, from one decision altitude. Rules make these.
    columns: [minimum_altitude, controlling_obstacle, greatest_penetration]
    fields:
      name: {type: text, required: true}
      decision_altitude: {type: ft, required: true}

  initial_climb_penetration:
    within: initial_climb
    says: An obstacle that rises through it. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_altitude]
    fields:
      name: {type: text, required: true}
      intruder: {type: obstacle, required: true}

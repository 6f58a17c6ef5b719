# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach

records:
  procedure:
    fields:
      missed_approach_climb: {type: stated_climb, says: A climb gradient that the missed approach requires.}
      missed_approach_airway_altitude:
        type: ft
        says: The lowest minimum en route altitude (MEA) at the clearance limit, where that is on an airway.

  stated_climb:
    fields:
      gradient: {type: ft/NM, required: true, least: 1 ft/NM}
      up_to: {type: ft, required: true, says: The altitude to which the gradient applies.}
      approval: {type: text, says: "The approval of a steep gradient, where one is needed."}

  missed_approach_segment:
    within: procedure
    says: The missed approach as one aircraft category flies it. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, greatest_penetration]
    fields:
      name: {type: text, required: true}
      line: {type: minima_line, required: true, says: The line of minima that it starts from.}
      category: {type: category, required: true}
      start_altitude: {type: ft, required: true, says: The MDA or DA from which it is flown.}

  climb_zone:
    says: A part of a missed approach area, under one surface. Rules make these.
    fields:
      name: {type: text, required: true}
      extent: {type: area, required: true}
      primary: {type: area, required: true, says: Outside this the surface also rises sideways.}
      origin: {type: area, required: true, says: The line or area from which the climb is measured.}
      origin_height: {type: ft, required: true, says: The elevation of the surface there.}
      side_slope: {type: number, required: true, says: The sideways rise over the run.}
      climbs: {type: boolean, default: true, says: False for a level surface.}
      turn_altitude: {type: ft, says: "The altitude that fixes the origin's height, where the MDA or DA does not."}

  missed_approach_penetration:
    within: missed_approach_segment
    says: An obstacle that rises through a missed approach surface. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_altitude, clearing_gradient]
    fields:
      name: {type: text, required: true}
      zone: {type: climb_zone, required: true}
      intruder: {type: obstacle, required: true}

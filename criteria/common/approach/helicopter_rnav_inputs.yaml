# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about a helicopter's RNAV approach, and the records that rules make of it.
study: approach

records:
  procedure:
    fields:
      visual_descent:
        type: visual_descent
        says: The descent from the MDA to an instrument heliport.
      reference_datum_point:
        type: reference_datum_point
        says: For LPV to a point in space, where the glidepath would end (RDP). Its crossing height is zero.

  visual_descent:
    fields:
      angle: {type: deg, required: true, least: 1.01 deg, says: The visual segment descent angle (VSDA).}
      crossing_height: {type: ft, required: true, says: The height over the centre of the landing area (HCH).}
      approval: {type: text, says: "The approval of a steep angle, where one is needed."}

  reference_datum_point:
    fields:
      position: {type: position, required: true}
      elevation: {type: ft, required: true}
      geoid_height: {type: m, says: The height of the geoid above the ellipsoid there.}

  visual_segment:
    within: procedure
    says: The descent from the missed approach point to an instrument heliport, for one line. Rules make these.
    columns: [greatest_penetration, controlling_obstacle]
    fields:
      name: {type: text, required: true}
      line: {type: minima_line, required: true}

  vfr_segment:
    within: procedure
    says: The ground past a point in space where flight becomes visual, for one line. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      line: {type: minima_line, required: true}

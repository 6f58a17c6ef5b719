# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about its initial and intermediate segments.
study: approach

records:
  procedure:
    fields:
      with_ils: {type: boolean, says: Whether a localizer approach is published together with an ILS.}
      safe_altitude: {type: safe_altitude, says: "The safe altitude within 100 NM. Write {} to have it worked out."}

  safe_altitude:
    short: altitude
    fields:
      altitude: {type: ft, says: The altitude to check.}

  leg:
    fields:
      lead: {type: NM, says: "The lead that a published radial, bearing or fix gives for the turn at the leg's end."}
      entry_altitude: {type: ft, says: "For a procedure turn, the lowest altitude until outbound from the fix."}
      turn_altitude: {type: ft, says: "For a course reversal, the altitude at which the turn starts."}
      dme_throughout: {type: boolean, default: false, says: Whether DME is available all along a heading leg.}
      length_reason: {type: text, says: The operational need for a leg that is longer than the criteria allow.}

  turn_segment:
    within: procedure
    says: A segment that lies inside a procedure turn and has no leg of its own. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      part: {type: "one of entry zone, initial, intermediate", required: true}
      reversal: {type: leg, required: true, says: The procedure turn.}
      leg: {type: leg, required: true, says: "The leg at whose fix it ends, which gives its altitude."}

  minimum_sector:
    within: procedure
    says: One sector of the minimum sector altitudes. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      sector: {type: stated_sector, says: Without one it is the whole circle.}

  safe_area:
    within: procedure
    says: The area of the safe altitude. Rules make it.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}

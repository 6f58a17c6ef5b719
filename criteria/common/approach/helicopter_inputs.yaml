# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an approach for helicopters can state, beyond its heliport.
study: approach

records:
  procedure:
    fields:
      steep_descent_approval: {type: text, says: The authorization of a helicopter descent above the usual maximum.}
      light_credit_approval: {type: text, says: The grant of a lower helicopter visibility for approach lights.}
      missed_surface_from_map:
        type: boolean
        default: false
        says: Whether a helicopter PAR's missed approach surface starts under the MAP, and not at the GPI.
      par_missed_approach_reason:
        type: text
        says: The operational advantage for which a helicopter ILS takes the missed approach areas of a PAR.
      low_height_approval: {type: text, says: The approval of a decision height under 200 ft on such an ILS.}

  heliport:
    fields:
      landing_surface: {type: landing_surface, says: The design standard that it meets.}

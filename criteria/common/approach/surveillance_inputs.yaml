# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an approach study can state about radar service, its operator and the class of its lights.
study: approach

choices:
  lighting_class: [FALS, IALS, BALS, NALS]

records:
  procedure:
    fields:
      adaptation: {type: "one of single-sensor, multi-sensor", says: Whether the display merges several radars.}
      vectoring_altitude:
        type: ft
        says: The highest minimum vectoring altitude (MVA) at the first fix or, if that is the FAF, on the way to it.
      operator: {type: "one of civil, army, navy, air-force", default: civil, says: Whose approach it is.}
      lost_communications: {type: text, says: What the pilot is to do if contact with the controller is lost.}
      final_altitude_limit_approval: {type: text, says: The approval of a highest altitude at a fix on final.}

  fix:
    fields:
      reinforced_mssr: {type: boolean, default: false, says: Whether a radar is an approved full-time reinforced MSSR.}

  leg:
    fields:
      leg_adaptation: {type: "one of single-sensor, multi-sensor", says: The adaptation where it differs on this leg.}
      reduced_clearance_reason: {type: text, says: Why a radar pattern in the mountains takes a reduced clearance.}

  runway:
    fields:
      lighting_class: {type: lighting_class, says: "Full, intermediate, basic or no approach lights."}
      has_centreline_lights: {type: boolean, default: false, says: Whether it has touchdown zone and centreline lights.}
      low_rvr_approval: {type: text, says: The authority for a category I runway visual range below the standard.}

  mile_on_final:
    within: procedure
    says: A whole mile from the end of a radar final, where the controller recommends an altitude. Rules make these.
    columns: [recommended_altitude]
    fields:
      name: {type: text, required: true}
      range: {type: NM, required: true}

  visibility_entry:
    says: One entry in a table of visibilities. Rules make these.
    fields:
      rvr: {type: ft}
      miles: {type: SM, required: true}
      metres: {type: m, required: true}

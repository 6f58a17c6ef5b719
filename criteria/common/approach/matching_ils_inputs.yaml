# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about the ILS that an RNAV approach should match, and about the WAAS signal.
study: approach

records:
  airport:
    fields:
      waas_outages: {type: boolean, default: false, says: "Whether WAAS coverage is limited, so that it may fail daily."}

  procedure:
    fields:
      ils_to_match: {type: ils_to_match, says: "For an RNAV approach, the ILS or localizer approach to the same runway."}

  ils_to_match:
    within: procedure
    fields:
      glidepath: {type: glidepath}
      fixes: {type: list of matched_fix, required: true, says: "Its IF, FAF and missed approach fixes, by name."}

  matched_fix:
    within: ils_to_match
    keyed: true
    fields:
      name: {type: text, required: true}
      position: {type: position, required: true}
      altitude: {type: ft}
      missed_approach_fix: {type: boolean, default: false, says: Whether it belongs to the missed approach.}

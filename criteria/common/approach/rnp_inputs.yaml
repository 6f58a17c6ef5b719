# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about an RNP AR approach, and the records that rules make of it.
study: approach

records:
  procedure:
    fields:
      wingspan_limit: {type: ft, least: 1 ft, says: The greatest wingspan to which an RNP approach is restricted.}
      wingspan_limit_gain: {type: text, says: What that restriction gains in the DA or the visibility.}

  stated_minima:
    fields:
      rnp: {type: NM, least: 0.01 NM, says: "For an RNP line, its RNP. The default is that of the final's legs."}

  line_of_minima:
    fields:
      line_rnp: &line_rnp {type: NM, says: "On an RNP approach, the RNP of the line that it serves."}

  segment:
    fields: {line_rnp: *line_rnp}

  missed_approach_segment:
    fields: {line_rnp: *line_rnp}

  qualification_surface:
    fields: {line_rnp: *line_rnp}

  budget_surface:
    says: The final surface that a vertical error budget gives. Rules make these.
    fields:
      slope: {type: number, required: true, says: The run for each foot of rise.}
      origin: {type: ft, required: true, says: How far before the threshold it starts to rise.}
      clearance_at_250: {type: ft, required: true, says: The clearance 250 ft above the threshold.}
      clearance_at_pfaf: {type: ft, required: true, says: The clearance at the final approach fix.}

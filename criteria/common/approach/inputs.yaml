# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an approach study states, beyond what any procedure can.
study: approach
root: procedure

choices:
  approach_type: [VOR, TACAN, NDB, DF, LOC, LOC-BC, ASR, PAR, ILS, RNAV, RNP]
  minima_line: [straight-in, circling, ILS, ILS-CAT-II, ILS-CAT-III, PAR, LNAV, LP, LNAV/VNAV, LPV, RNP]

records:
  procedure:
    fields:
      type: {type: approach_type, required: true, says: What gives the final approach course.}
      runway: {type: runway, names_one_of: runways, says: The runway. Leave it out for circling only.}
      facility: {type: fix, names_one_of: fixes, says: The navaid or radar of the final approach.}
      transitions: {type: list of route, default: [], says: "The feeder and initial routes, by name."}
      final: {type: route, required: true, says: The common legs up to the missed approach point.}
      missed_approach: {type: route, says: The legs from the missed approach point.}
      glidepath: {type: glidepath, says: The glidepath or the coded descent.}
      sector_altitudes: {type: sector_altitudes, says: The minimum sector altitudes (MSA).}
      minima: {type: list of stated_minima, default: [], says: The minima to check.}

  sector_altitudes:
    within: procedure
    fields:
      centre: {type: fix, names_one_of: fixes, required: true}
      radius: {type: NM}
      sectors: {type: list of stated_sector, default: [], says: The default is one altitude all round.}

  stated_sector:
    within: sector_altitudes
    says: It runs clockwise between two bearings towards the centre. Without them it is the whole circle.
    fields:
      first_bearing: {type: degM}
      last_bearing: {type: degM}
      altitude: {type: ft}

  stated_minima:
    fields:
      line: {type: minima_line, required: true}
      categories: {type: list of category, says: The default is all that may fly the approach.}
      altitude: {type: ft, says: The MDA or DA.}
      visibility: {type: SM}

  line_of_minima:
    within: procedure
    says: One line of minima for one aircraft category. Rules make these.
    columns: [minimum_altitude, stated_altitude, height, visibility]
    fields:
      name: {type: text, required: true}
      line: {type: minima_line, required: true}
      category: {type: category, required: true}

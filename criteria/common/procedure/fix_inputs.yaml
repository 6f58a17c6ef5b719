# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How the fix at the end of a leg is identified in flight.
study: [approach, airway, departure]

records:
  leg:
    fields:
      crossing_navaid: {type: fix, names_one_of: fixes, says: The navaid whose radial or bearing marks the fix.}
      dme_navaid: {type: fix, names_one_of: fixes, says: The navaid whose DME marks the fix.}
      fix_radar: {type: fix, names_one_of: fixes, says: The radar that marks the fix.}
      fix_radar_type: {type: "one of ASR, PAR, ARSR", says: The kind of that radar.}
      separate_dme_approval: {type: text, says: The approval for a DME that is not at the navaid of the course.}

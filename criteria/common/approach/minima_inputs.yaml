# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an approach study can state about its altimeter settings, its circling, its aerodrome and its name.
study: approach

choices:
  aerodrome_status: [certified, authorized, attested, none]
  landing_surface: [precision, non-precision, non-instrument]

records:
  procedure:
    fields:
      altimeter: {type: altimeter_source, says: "Write local, or describe the remote source of the altimeter setting."}
      backup_altimeter: {type: altimeter_source, says: The source that is used when that one is not available.}
      circling_categories:
        type: list of category
        says: The categories that may circle. The default is all that may fly the approach. Write [] for none.
      no_circling: {type: list of circling_restriction, default: [], says: The sectors where circling is forbidden.}
      restricted_use: {type: boolean, default: false, says: Whether only approved operators may fly the approach.}
      name_letter: {type: text, says: "The letter in its name: Z, Y and so on to a runway; A, B and so on for circling."}
      shares_chart_with: {type: list of approach_type, default: [], says: Other approaches on the same chart.}
      true_tracks: {type: boolean, default: false, says: Whether the chart gives its tracks in true degrees.}
      high_altitude: {type: boolean, default: false, says: Whether it is a high altitude procedure.}

  airport:
    fields:
      status:
        type: aerodrome_status
        says: Whether it has a certificate, an aerodrome authorization, its operator's attestation, or none of them.

  runway:
    fields:
      landing_surface: {type: landing_surface, says: The aerodrome design standard that it meets.}

  leg:
    fields:
      reception_altitude: {type: ft, says: The minimum reception altitude (MRA) on the leg.}

  stated_minima:
    fields:
      rvr: {type: ft, least: 0 ft, says: The runway visual range.}

  altimeter_source:
    within: procedure
    short: site
    fields:
      site: {type: "one of local, remote", default: remote, says: A local source is at the airport reference point.}
      name: text
      position: {type: position, says: Where a remote source is.}
      elevation: {type: ft, says: The elevation of a remote source.}
      adverse_terrain: {type: boolean, says: Whether the terrain between it and the airport disturbs the pressure.}

  circling_restriction:
    within: procedure
    says: A sector that runway centrelines bound. It is the ground that lies on all of its sides at once.
    fields:
      sides: {type: list of runway_side, required: true, says: "One for half of the area, two for a corner."}
      categories: {type: list of category, says: The default is all.}

  runway_side:
    within: circling_restriction
    fields:
      runway: {type: runway, names_one_of: runways, required: true}
      side: {type: left_or_right, required: true, says: As a pilot who lands on that runway sees it.}

  circling_area:
    within: procedure
    says: The area in which one aircraft category circles. Rules make these.
    columns: [radius, minimum_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      category: {type: category, required: true}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about the feeders, the lines of minima and the data block of an RNAV approach.
study: approach

records:
  procedure:
    fields:
      feeders_narrow:
        type: boolean
        default: false
        says: Whether an RNAV feeder takes the terminal width near the airport, as an initial segment does.

  airport:
    fields:
      waas_coverage: {type: boolean, says: Whether it lies within WAAS coverage.}

  leg:
    fields:
      airway_courses:
        type: list of degT
        says: On the first leg of a feeder route, the courses on which airways bring aircraft to its fix.

  runway:
    fields:
      threshold_geoid_height: {type: m, says: The height of the geoid above the ellipsoid at the threshold.}
      free_zone_penetrated:
        type: boolean
        says: Whether an obstacle penetrates the runway or the inner approach obstacle free zone (OFZ).

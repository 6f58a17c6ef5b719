# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The area of a radar intermediate segment, which narrows to the final. A module that extends this also gives
# `taper_length` (before the final approach fix) and `exit_half_width`.
study: approach
template: true
extends: surveillance_corridor

rules:
  intermediate_length:
    cite: areas
    says: The length of the whole segment.
    report: true
    gives: NM
    value: leg.intermediate_behind + leg.track.length + leg.intermediate_ahead

  begins_segment:
    cite: areas
    says: Whether this leg starts at the intermediate fix.
    value: leg.intermediate_behind == 0 NM

  run_to_glidepath:
    cite: areas
    says: A precision final starts where the glidepath is met, which may be past the plotted fix.
    gives: NM
    value: so_far(level_run_to_glidepath) if type == "PAR" else 0 NM

  centreline:
    replaces: true
    cite: areas
    says: The course from the start of the area. The last leg is carried on to the start of the final.
    let:
      beyond: run_to_glidepath if leg.intermediate_ahead == 0 NM else 0 NM
    value: stretch(leg.track, -lead_in, leg.track.length + beyond)

  faf_station:
    cite: areas
    says: The distance from the start of the leg's area to the start of the final.
    value: lead_in + leg.track.length + leg.intermediate_ahead + run_to_glidepath

  bends:
    replaces: true
    cite: areas
    says: The edges bend where the taper starts.
    value: '[faf_station - taper_length]'

  half_width_at(station, lateral):
    replaces: true
    cite: areas
    says: The lateral clearance up to there, then a straight line to the width of the final.
    takes: {station: NM, lateral: NM}
    value: interpolate(station, [faf_station - taper_length, faf_station], [lateral, exit_half_width])

checks:
  course_extends_the_final:
    cite: areas
    says: The course is the final approach course, extended.
    reading: A change of up to 1 deg is taken as the rounding of published positions.
    must: course_change_at_end <= 1 deg
    else: The course changes by {course_change_at_end} at the end of the leg, where no change is allowed.

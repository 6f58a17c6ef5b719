# yaml-language-server: $schema=../../../schemas/rules.schema.json
# One leg of an intermediate segment, whose edges run straight from the initial's width to the final's. A module for
# segments that extends this gives `entry_half_width` and `entry_secondary_width` (at the intermediate fix), and
# `exit_half_width` and `exit_secondary_width` (at the final approach fix).
study: approach
template: true
extends: corridor_areas

rules:
  intermediate_length:
    cite: areas
    says: The length of the whole segment, along the course.
    report: true
    gives: NM
    value: leg.intermediate_behind + leg.track.length + leg.intermediate_ahead

  centreline:
    cite: areas
    says: The leg, with the outside of any turn at its end.
    value: leg.track_round_corner

  stations:
    cite: areas
    says: The two ends of the leg.
    value: '[0 NM, centreline.length]'

  blended(entry, exit):
    cite: areas
    says: A width at each station, on the straight line from its value at one end of the segment to that at the other.
    takes: {entry: NM, exit: NM}
    value: '[interpolate(leg.intermediate_behind + s, [0 NM, intermediate_length], [entry, exit]) for s in stations]'

  primary_half_widths:
    cite: areas
    says: The primary area on each side of the course.
    value: blended(entry_half_width, exit_half_width)

  secondary_widths:
    cite: areas
    says: The secondary area outside it.
    value: blended(entry_secondary_width, exit_secondary_width)

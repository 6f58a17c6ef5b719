# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.3.1: how an intermediate segment differs when it ends at a PFAF.
study: approach
template: true
extends: intermediate_segment

rules:
  intermediate_length:
    replaces: true
    cite: Vol 3 2.3.1
    says: The length from the intermediate fix to the PFAF.
    reading: Where the PFAF lies before the study's final approach fix, the area still runs on to that fix.
    report: true
    gives: NM
    value: length_to_precise_fix(leg)

  centreline:
    replaces: true
    cite: Vol 3 2.3.1
    says: The leg. The last is carried on to the PFAF.
    cases:
      - when: leg.intermediate_ahead == 0 NM and level_run_to_glidepath > 10 ft
        value: joined(leg.track, stretch(final_track, 0 NM, level_run_to_glidepath))
      - value: leg.track_round_corner

  shortest_length:
    replaces: true
    cite: Vol 3 2.3.1a
    says: The least length, with any part by which the PFAF comes before the study's final approach fix.
    gives: NM
    value: >-
      least_precision_intermediate(joining_angle) + max(precise_fix_distance - distance_out(final_track.start), 0 NM)

  greatest_course_change:
    replaces: true
    cite: Vol 3 2.3.1
    says: The segment lies along the final approach course.
    gives: deg
    value: same_course_tolerance

  narrowing_from:
    cite: Vol 3 2.3.1b
    says: The area keeps the initial's width to the latest point at which the intermediate fix can be received.
    gives: NM
    let:
      opening: first(l in leg.route_legs where l.is_flown and l.flight_phase == "intermediate")
    value: min(opening.previous_leg.late_fix_error, intermediate_length - 10 ft)

  stations:
    replaces: true
    cite: Vol 3 2.3.1b
    says: The earliest point of the leg's first fix, its end, and that point if it lies between them.
    let:
      start: -leg.early_start
      bend: narrowing_from - leg.intermediate_behind
    value: '[start] + ([bend] if start < bend < centreline.length else []) + [centreline.length]'

  blended(entry, exit):
    replaces: true
    cite: Vol 3 2.3.1b
    says: A width at each station, on the straight line from there to the PFAF.
    takes: {entry: NM, exit: NM}
    value: >-
      [interpolate(leg.intermediate_behind + s, [narrowing_from, intermediate_length], [entry, exit]) for s in stations]

  exit_half_width:
    replaces: true
    cite: Vol 3 2.3.1b
    says: The primary area ends on the edge of the X surface.
    gives: NM
    cases:
      - when: type == "PAR"
        cite: Vol 1 10.1.2b(2)
        value: x_half_width(precise_fix_distance)
      - value: x_half_width(precise_fix_distance)

  exit_secondary_width:
    replaces: true
    cite: Vol 3 2.3.1b
    says: The secondary area ends on the edge of the Y surface.
    gives: NM
    value: y_half_width(precise_fix_distance) - exit_half_width

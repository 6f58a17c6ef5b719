# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 10.1.2: the intermediate segment of a PAR approach that is flown by radar.
study: approach
for: segment
when: phase == "intermediate" and leg.is_radar_route
cite: Vol 1 10.1.2
extends: [radar_route_area, intermediate_clearance]

rules:
  segment_length:
    cite: Vol 1 10.1.2b(3)
    says: The length from the intermediate fix to the PFAF.
    report: true
    gives: NM
    value: length_to_precise_fix(leg)

  radar_line:
    replaces: true
    cite: Vol 1 10.1.2b(1)
    says: The leg. The last is carried on to the PFAF.
    gives: track
    value: stretch(leg.track, 0 NM, leg.track.length + (level_run_to_glidepath if leg.intermediate_ahead == 0 NM else 0 NM))

  strip(half_width):
    replaces: true
    cite: Vol 1 10.1.2b(1)
    says: Over the last 2 NM before the PFAF, the area narrows to the edge of the X surface.
    takes: {half_width: NM}
    let:
      to_fix: segment_length - leg.intermediate_behind
      bend: to_fix - 2 NM
      stations: >-
        [-radar_fix_displacement] + ([bend] if -radar_fix_displacement < bend < radar_line.length else [])
        + [radar_line.length]
    value: >-
      corridor(radar_line, stations,
      [interpolate(s, [bend, to_fix], [half_width, exit_half_width]) for s in stations])

  descent_gradient:
    cite: Vol 1 10.1.2d
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

  exit_half_width:
    cite: Vol 1 10.1.2b(1)
    says: Half the width of the area at the PFAF.
    gives: NM
    value: x_half_width(precise_fix_distance)

  shortest_radar_length(turn):
    cite: Vol 1 10.1.2b(3)
    says: The least length after a turn on to the segment.
    takes: {turn: deg}
    value: least_precision_intermediate(turn)

checks:
  radar_course_is_aligned:
    cite: Vol 1 10.1.2a
    says: The course is that of the final.
    must: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing) <= same_course_tolerance
    else: The course changes at the end of the leg, and no change is allowed.

  radar_length_is_allowed:
    cite: Vol 1 10.1.2b(3)
    says: The segment is as long as Volume 3 asks after the turn on to it, and at most 15 NM.
    when: leg.intermediate_behind == 0 NM
    let:
      arrivals: '[l for l in leg.arriving_legs where l.is_flown and not l.is_reversal]'
      turn: max([0 deg] + [abs(leg.track.start_bearing - l.track.end_bearing) for l in arrivals])
      length: round_nearest(distance_out(leg.track.start) - precise_fix_distance, 0.01 NM)
    must: shortest_radar_length(turn) <= length <= 15 NM
    else: The segment is {shown_in(length, NM)} long, and must be from {shortest_radar_length(turn)} to 15 NM.

  descent_is_not_too_steep:
    cite: Vol 1 10.1.2d
    says: The descent, to the nearest foot a mile, is within the limit of chapter 2.
    must: round_nearest(descent_gradient, 1 ft/NM) <= intermediate_gradient_limit(3 deg)
    else: The descent is {descent_gradient}, and the limit is {intermediate_gradient_limit(3 deg)}.

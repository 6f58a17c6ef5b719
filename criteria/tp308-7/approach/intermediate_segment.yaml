# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 240 and 242: an intermediate segment on a straight course. A module for segments extends this, and
# replaces what its own chapter changes, such as `exit_half_width` or `shortest_length`.
study: approach
template: true
extends: [intermediate_areas, intermediate_clearance]

rules:
  begins_segment:
    cite: Vol 1 240
    says: Whether this leg starts at the intermediate fix.
    value: leg.intermediate_behind == 0 NM

  course_change:
    cite: Vol 1 242a
    says: The turn at the end of the leg.
    gives: deg
    value: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing)

  greatest_course_change:
    cite: Vol 1 242a
    says: The course is that of the final, unless the final approach fix is the facility.
    gives: deg
    cases:
      - when: '"FAF" in leg.role and (leg.fix == facility otherwise false)'
        value: 30 deg
      - value: same_course_tolerance

  joining_angle:
    cite: Vol 1 242b(1)
    says: The sharpest turn from an initial segment on to the intermediate course.
    gives: deg
    let:
      initials: '[l for l in leg.arriving_legs where l.is_flown and not l.is_reversal and l.flight_phase == "initial"]'
    value: max([0 deg] + [abs(leg.track.start_bearing - l.track.end_bearing) for l in initials])

  shortest_length:
    cite: Vol 1 242b(1)
    says: The least length, by category and by that turn.
    gives: NM
    value: least_intermediate_length(joining_angle, any(c in ["C", "D", "E"] for c in categories))

  longest_length:
    cite: Vol 1 242b(1)
    says: The greatest length.
    value: 15 NM

  stations:
    replaces: true
    cite: Vol 1 288b
    says: The area starts where the fix can first be received, and ends at the plotted position of the next.
    value: distinct([-leg.early_start, 0 NM, centreline.length])

  entry_half_width:
    cite: Vol 1 242b(2)
    says: The primary area starts as wide as the initial's.
    value: 4 NM

  entry_secondary_width:
    cite: Vol 1 242b(2)
    says: So does the secondary area.
    value: 2 NM

  exit_half_width:
    cite: Vol 1 242b(2)
    says: The primary area ends as wide as the final's.
    gives: NM
    value: final_half_width(final_track.start)

  exit_secondary_width:
    cite: Vol 1 242b(2)
    says: So does the secondary area.
    gives: NM
    value: final_secondary_width(final_track.start)

  descent_gradient:
    cite: Vol 1 242d
    says: The descent on this leg, from the highest altitude at which it may begin.
    report: true
    gives: ft/NM
    value: leg.steepest_descent

  greatest_gradient:
    cite: Vol 1 242d
    says: The steepest descent allowed.
    gives: ft/NM
    cases:
      - when: type == "LOC" and given(glidepath) and not given(with_ils)
        assumes: The study does not say whether the localizer approach is published with an ILS. It is taken to be.
        value: intermediate_gradient_limit(glidepath.angle)
      - when: type == "LOC" and (with_ils otherwise false)
        says: A localizer that is published with an ILS descends no more steeply than the glide slope.
        value: intermediate_gradient_limit(glidepath.angle)
      - value: 318 ft/NM

checks:
  course_is_guided:
    cite: Vol 1 240
    says: The leg has positive course guidance.
    must: not leg.is_heading
    else: A {leg.path} leg is a heading, and an intermediate segment needs course guidance.

  course_is_aligned:
    cite: Vol 1 242a
    says: The course leads on to the final without too great a turn.
    must: course_change <= greatest_course_change
    else: The course changes by {course_change} at the end of the leg, and the limit is {greatest_course_change}.

  segment_is_long_enough:
    cite: Vol 1 242b(1)
    says: The segment has its least length, to the hundredth of a mile in which distances are given.
    when: begins_segment
    must: round_nearest(intermediate_length, 0.01 NM) >= shortest_length
    else: The intermediate segment is {intermediate_length} long, and needs {shortest_length}.

  segment_is_not_too_long:
    cite: Vol 1 242b(1)
    says: The segment is within its greatest length.
    when: begins_segment
    must: round_nearest(intermediate_length, 0.01 NM) <= longest_length
    else: The intermediate segment is {intermediate_length} long, and the limit is {longest_length}.

  length_is_optimum:
    cite: Vol 1 242b(1)
    says: More than 10 NM is only for an operational need.
    when: begins_segment
    should: round_nearest(intermediate_length, 0.01 NM) <= 10 NM
    else: The intermediate segment is {intermediate_length} long. More than 10 NM needs an operational reason.

  descent_is_not_too_steep:
    cite: Vol 1 242d
    says: The descent, to the nearest foot a mile, is within the limit.
    must: round_nearest(descent_gradient, 1 ft/NM) <= greatest_gradient
    else: The descent is {descent_gradient}, and the limit is {greatest_gradient}.

  descent_is_optimum:
    cite: Vol 1 242d
    says: The segment is as flat as it can be.
    should: round_nearest(descent_gradient, 1 ft/NM) <= 150 ft/NM
    else: The descent is {descent_gradient}, and the optimum is 150 ft/NM.

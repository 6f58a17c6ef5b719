# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 233: an initial segment flown on a heading.
study: approach
for: segment
when: phase == "initial" and type not in ["RNAV", "RNP"] and leg.is_heading and not given(leg.course_reversal)
cite: Vol 1 233
extends: [initial_clearance, initial_descent]

rules:
  intercept_angle:
    cite: Vol 1 233a
    says: The angle at which the heading meets the extended intermediate course.
    report: true
    gives: deg
    value: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing)

  distance_to_intermediate_fix:
    cite: Vol 1 233a
    says: How far before the intermediate fix it does so.
    gives: NM
    value: sum([0 NM] + [l.track.length for l in leg.legs_ahead where l.flight_phase == "initial" and not l.is_reversal])

  evaluation_area:
    cite: Vol 1 233b
    says: The area starts 6 NM wide on each side where the fix can first be received, and splays at 15 degrees.
    reading: >-
      The figures that close the area are lost. It splays all the way to the intercept, is rounded on the outside of
      the turn there, and is joined by tangents to the 6 NM on each side of the next leg.
    report: true
    let:
      line: leg.track_round_corner
      splay: >-
        corridor(line, [-leg.early_start, line.length],
        [6 NM, 6 NM + (leg.early_start + line.length) * tan(15 deg)])
      onward: leg.next_flown_leg.track
    cases:
      - when: leg.next_flown_leg.flight_phase == "initial"
        value: hull(splay, corridor(onward, [0 NM, onward.length], [6 NM, 6 NM]))
      - value: hull(splay)

  primary_area:
    cite: Vol 1 233c
    says: There is no secondary area.
    value: evaluation_area

  secondary_share(obstacle):
    cite: Vol 1 233c
    says: Nothing tapers.
    value: "1"

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 1 233c
    says: The full clearance applies to the very edge.
    value: primary_clearance(obstacle)

checks:
  heading_meets_the_intermediate_course:
    cite: Vol 1 233a
    says: The heading intercepts the extended intermediate course, to within the 5 degrees of a course's variation.
    let:
      course: first(l in leg.legs_ahead where l.flight_phase != "initial").track
    must: abs(leg.next_flown_leg.track.end_bearing - course.start_bearing) <= 5 deg
    else: The heading leads to a course that is not the intermediate course.

  intercept_is_early_enough:
    cite: Vol 1 233a
    says: The intercept is 1 NM before the fix for each 2 NM on the heading, or each 3 NM at high altitude.
    let:
      needed: leg.track.length / (3 if high_altitude else 2)
    must: distance_to_intermediate_fix >= needed
    else: The intercept is {distance_to_intermediate_fix} before the intermediate fix, and needs to be {needed}.

  intercept_is_not_too_sharp:
    cite: Vol 1 233a(1)
    says: The angle is at most 90 degrees.
    must: round_nearest(intercept_angle, 1 deg) <= 90 deg
    else: The intercept angle is {intercept_angle}, and the limit is 90 deg.

  intercept_is_not_too_shallow:
    cite: Vol 1 233a(2)
    says: The angle is at least 45 degrees, unless DME is used or the leg is 3 NM or less.
    when: not leg.dme_throughout and leg.path != "VD" and leg.track.length > 3 NM
    must: round_nearest(intercept_angle, 1 deg) >= 45 deg
    else: The intercept angle is {intercept_angle}, and without DME it needs to be 45 deg.

  heading_is_not_too_long:
    cite: Vol 1 233b
    says: The leg is at most 10 NM long, or 50 NM at high altitude with DME throughout.
    let:
      limit: 50 NM if high_altitude and leg.dme_throughout else 10 NM
    must: leg.track.length <= limit
    else: The heading is flown for {leg.track.length}, and the limit is {limit}.

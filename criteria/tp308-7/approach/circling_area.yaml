# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 260a and 261: the shape of the circling area, for any radius.
study: approach
for: procedure

rules:
  runway_ends:
    cite: Vol 1 260a
    says: The centre of each end of every usable runway. A displaced threshold is not an end.
    let:
      starts: '[position_on(track_between(r.threshold, r.end), 0 ft - r.displaced_threshold) for r in runways]'
    cases:
      - when: count(runways) == 0
        value: missing("the study lists no runways")
      - value: starts + [r.end for r in runways]

  whole_circling_area(radius):
    cite: Vol 1 260a
    says: An arc about each runway end, joined to its neighbours by tangents.
    takes: {radius: NM}
    value: hull(circle(end, radius) for end in runway_ends)

  beyond_the_splays(area, runway_side):
    cite: Vol 1 261
    says: >-
      The part of an area on one side of a runway, less what is still protected: the ground out to the runway's edge,
      and out to a line that splays 10 degrees from that edge at each threshold.
    reading: The splay is drawn at both thresholds, away from the runway, and runs to the edge of the area.
    let:
      side: runway_side.side
      to_the_right: 1 if side == "right" else -1
      centreline: track_between(runway_side.runway.threshold, opposite_threshold(runway_side.runway))
      edge: to_the_right * runway_side.runway.width / 2
      splay: to_the_right * 10 deg
      near_corner: position_on(centreline, 0 ft, edge)
      far_corner: position_on(centreline, centreline.length, edge)
      past_edge: side_of(area, near_corner, centreline.start_bearing, side)
      past_near_splay: side_of(past_edge, near_corner, centreline.start_bearing - splay, side)
    value: side_of(past_near_splay, far_corner, centreline.end_bearing + splay, side)

  circling_area_within(radius, category):
    cite: Vol 1 260a
    says: The circling area, without the sectors in which this category may not circle.
    takes: {radius: NM}
    let:
      whole: whole_circling_area(radius)
      restrictions: >-
        [r for r in no_circling where count(r.sides) > 0 and (category in r.categories otherwise true)]
      sectors: '[fold(part from whole over s in r.sides by beyond_the_splays(part, s)) for r in restrictions]'
    cases:
      - when: count(restrictions) > 0
        cite: Vol 1 261
        assumes: The chart notes where circling is forbidden, and a landing can be made without flying there.
        value: without(whole, union(sectors))
      - value: whole

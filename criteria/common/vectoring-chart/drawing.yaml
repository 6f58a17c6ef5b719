# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Common rules cite a topic, which each ruleset's `renumber` turns into its own paragraph.
study: vectoring-chart
for: sector

rules:
  corner_tolerance:
    cite: boundaries
    says: How far two statements of one corner may differ. Ranges are printed to a hundredth of a mile.
    gives: m
    value: 0.01 NM

checks:
  boundary_does_not_cross_itself:
    cite: boundaries
    says: The boundary does not cross itself.
    when: given(boundary)
    must: count(crossings(boundary)) == 0
    else: The boundary crosses itself at {join(["{p}" for p in crossings(boundary)], " and ")}.

  arc_keeps_its_range:
    cite: boundaries
    says: Both ends of each arc are at one range.
    each: side in [s for s in sides(boundary) where s.form == "arc"] otherwise []
    must: abs(side.end_range - side.start_range) <= corner_tolerance
    else: >-
      Side {side.number} is an arc whose ends differ in range: {round_nearest(side.start_range, 0.001 NM)} and
      {round_nearest(side.end_range, 0.001 NM)}.

  arc_takes_the_short_way:
    cite: boundaries
    says: No arc sweeps more than half a circle, the usual sign of one drawn the wrong way round.
    each: side in [s for s in sides(boundary) where s.form == "arc" and s.sweep < 360 deg] otherwise []
    should: round_nearest(side.sweep, 1 deg) <= 180 deg
    else: Side {side.number} is an arc of {round_nearest(side.sweep, 1 deg)}. Does it run the right way round?

  radial_keeps_its_bearing:
    cite: boundaries
    says: Both ends of each radial side are on one bearing.
    each: side in [s for s in sides(boundary) where s.form == "radial"] otherwise []
    must: min(side.start_range, side.end_range) * number(side.sweep, rad) <= corner_tolerance
    else: Side {side.number} is called a radial, but its ends differ in bearing by {round_nearest(side.sweep, 0.01 deg)}.

  radial_agrees_with_coordinates:
    cite: boundaries
    says: Where a corner has both a radial and coordinates, they agree.
    each: corner in [c for c in corners(boundary) where given(c.miss)] otherwise []
    must: corner.miss <= corner_tolerance
    else: >-
      {corner} is {round_nearest(corner.miss, 1 m)} from its coordinates, which are the ones used. They imply a range of
      {round_nearest(corner.implied_range, 0.01 NM)} and a variation of
      {round_nearest(corner.implied_variation, 0.01 deg)} east.

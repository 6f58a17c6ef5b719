# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 244e: the straight initial segment inside a procedure turn whose fix is the intermediate fix.
study: approach
for: turn_segment
when: part == "initial"
cite: Vol 1 244e
extends: [corridor_areas, initial_clearance]

rules:
  stated_altitude:
    cite: Vol 1 244e
    says: The altitude over the fix at which this part ends.
    when: given(leg.altitude)
    report: true
    value: leg.altitude

  stepdown_before:
    cite: Vol 1 244e(4)
    says: The stepdown fix at which this part begins, if it is not the first.
    value: before(initial_stops(reversal), leg)

  onward_leg:
    cite: Vol 1 244e
    says: The leg that leaves the intermediate fix.
    value: last(initial_stops(reversal)).next_flown_leg

  plotted_stations:
    cite: Vol 1 244e(4)
    says: Where this part begins and ends, measured from the limit of the turn.
    let:
      start: if_applicable(reversal.distance - reversal.distance_outbound(stepdown_before.fix.position), 0 NM)
    value: '[start, reversal.distance - reversal.distance_outbound(leg.fix.position)]'

  descent_in_turn:
    cite: Vol 1 244e(3)
    says: The descent over this part.
    when: given(stated_altitude) and given(reversal.altitude)
    gives: ft/NM
    value: >-
      (if_applicable(stepdown_before.altitude, reversal.altitude) - stated_altitude)
      / (last(plotted_stations) - first(plotted_stations))

  centreline:
    cite: Vol 1 244e(2)
    says: The inbound course from the limit of the turn, with the outside of any turn at the fix.
    value: joined(backwards(reversal.outbound_course), stretch(onward_leg.track, 0 ft, 10 ft))

  stations:
    cite: Vol 1 288b
    says: After a stepdown fix, the area starts where that can first be received.
    let:
      start: max(first(plotted_stations) - if_applicable(stepdown_before.earliest_reception, 0 NM), 0 NM)
    value: '[start, centreline.length if leg.fix == reversal.fix else last(plotted_stations)]'

  primary_half_widths: {cite: Vol 1 232b, says: The primary area on each side., value: '[4 NM, 4 NM]'}
  secondary_widths: {cite: Vol 1 232b, says: The secondary area outside it., value: '[2 NM, 2 NM]'}

checks:
  descent_is_not_too_steep:
    cite: Vol 1 244e(3)
    says: The descent is at most 318 ft a mile, also before and after a stepdown fix (e(4)(c)).
    must: round_nearest(descent_in_turn, 1 ft/NM) <= 318 ft/NM
    else: The descent is {descent_in_turn}, and the limit is 318 ft/NM.

  there_is_at_most_one_stepdown:
    cite: Vol 1 244e(4)(a)
    says: Only one stepdown fix lies under the turn.
    when: leg.fix == reversal.fix
    must: count(initial_stops(reversal)) <= 2
    else: The initial segment has {count(initial_stops(reversal)) - 1} stepdown fixes under the turn, and may have one.

  stepdown_is_near_the_turn_fix:
    cite: Vol 1 244e(4)(b)
    says: That fix is at most 4 NM from the fix of the turn.
    when: leg.fix != reversal.fix
    must: round_nearest(distance(reversal.fix.position, leg.fix.position), 0.01 NM) <= 4 NM
    else: "{leg.fix} is {distance(reversal.fix.position, leg.fix.position)} from {reversal.fix}; the limit is 4 NM."

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 244a to d: the intermediate segment inside a procedure turn, or its part before or after a stepdown fix.
study: approach
for: turn_segment
when: part == "intermediate"
cite: Vol 1 244
extends: [corridor_areas, intermediate_clearance]

rules:
  stated_altitude:
    cite: Vol 1 244
    says: The altitude over the fix at which this part ends.
    when: given(leg.altitude)
    report: true
    value: leg.altitude

  inbound_course:
    cite: Vol 1 244a(2)
    says: The whole segment, from the limit of the turn to the FAF.
    value: track_between(reversal.turn_limit, final_approach_fix.fix.position)

  intermediate_length:
    cite: Vol 1 244a(2)
    says: Its length. With the turn over the FAF, that is the length of the turn.
    report: true
    gives: NM
    value: round_nearest(inbound_course.length, 0.01 NM)

  stepdown_before:
    cite: Vol 1 244a(3)
    says: The stepdown fix at which this part begins, if it is not the first.
    value: before(inbound_stops(reversal), leg)

  centreline:
    cite: Vol 1 242b(2)
    says: The inbound course, with the outside of any turn on to the final.
    value: joined(inbound_course, stretch(final_track, 0 ft, 10 ft))

  plotted_stations:
    cite: Vol 1 244a(2)
    says: Where this part begins and ends.
    let:
      start: if_applicable(along(stepdown_before.fix.position, inbound_course), 0 NM)
    value: '[start, centreline.length if leg == final_approach_fix else along(leg.fix.position, inbound_course)]'

  stations:
    cite: Vol 1 288b
    says: After a stepdown fix, the area starts where that can first be received.
    let:
      early: if_applicable(stepdown_before.earliest_reception, 0 NM)
    value: '[max(first(plotted_stations) - early, 0 NM), last(plotted_stations)]'

  full_width_station:
    cite: Vol 1 244
    says: Where the segment is 6 NM wide on each side.
    gives: NM
    cases:
      - when: reversal.fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]
        cite: Vol 1 244a(1)
        says: From a facility, that is 15 NM out, however long the turn is. So also in c(4)(a) and d(3)(a).
        value: reversal.distance - 15 NM
      - cite: Vol 1 244b(1)
        says: From a fix, it is at the limit of the turn. So also in c(4)(b) and d(3)(b).
        value: 0 NM

  final_widths:
    cite: Vol 1 244a(1)
    says: The half-width of the final's primary area at the FAF, and the width of its secondary area.
    let:
      faf: final_approach_fix.fix.position
      out: distance(faf, runway.threshold)
    cases:
      - when: type in ["ILS", "PAR"]
        reading: For a precision final, the W and X surfaces stand for the primary area, and Y for the secondary.
        value: '[x_half_width(out), y_half_width(out) - x_half_width(out)]'
      - value: '[final_half_width(faf), final_secondary_width(faf)]'

  primary_half_widths:
    cite: Vol 1 244a(1)
    says: The primary area narrows evenly from 4 NM to the final's.
    value: '[interpolate(s, [full_width_station, inbound_course.length], [4 NM, first(final_widths)]) for s in stations]'

  secondary_widths:
    cite: Vol 1 244a(1)
    says: The secondary area narrows from 2 NM.
    value: '[interpolate(s, [full_width_station, inbound_course.length], [2 NM, last(final_widths)]) for s in stations]'

  descent_gradient:
    cite: Vol 1 244
    says: The descent over this part.
    when: given(stated_altitude) and given(reversal.altitude)
    report: true
    gives: ft/NM
    let:
      start_altitude: if_applicable(stepdown_before.altitude, reversal.altitude)
    value: max(start_altitude - stated_altitude, 0 ft) / (last(plotted_stations) - first(plotted_stations))

checks:
  course_is_aligned:
    cite: Vol 1 234a
    says: The inbound course is that of the final or, where the FAF is the facility, within 30 degrees of it.
    when: leg == final_approach_fix
    let:
      change: abs(final_track.start_bearing - inbound_course.end_bearing)
      limit: 30 deg if (leg.fix == facility otherwise false) else same_course_tolerance
    must: change <= limit
    else: The course changes by {change} at the final approach fix, and the limit is {limit}.

  length_is_allowed:
    cite: Vol 1 244a(1)
    says: The segment is from 5 to 15 NM long. So also in c(3) and d(2).
    when: leg == final_approach_fix
    must: 5 NM <= intermediate_length <= 15 NM
    else: The intermediate segment is {intermediate_length} long, and must be from 5 to 15 NM.

  turn_fix_is_near_the_faf:
    cite: Vol 1 244c(1)
    says: A turn over a fix after the FAF is at most 4 NM from it.
    when: leg == final_approach_fix and reversal.distance_outbound(leg.fix.position) > 0.01 NM
    must: round_nearest(distance(reversal.fix.position, leg.fix.position), 0.01 NM) <= 4 NM
    else: "{reversal.fix} is {distance(reversal.fix.position, leg.fix.position)} after the FAF; the limit is 4 NM."

  there_is_at_most_one_stepdown:
    cite: Vol 1 244a(3)(b)
    says: Only one stepdown fix lies under the turn. A turn's fix before the FAF counts as that one, by d(5)(a).
    when: leg == final_approach_fix
    let:
      stepdowns: '[l.fix for l in inbound_stops(reversal) where l != leg]'
      before_faf: reversal.distance_outbound(leg.fix.position) < -0.01 NM
      number_of_them: count(distinct(stepdowns + [reversal.fix] if before_faf else stepdowns))
    must: number_of_them <= 1
    else: The intermediate segment has {number_of_them} stepdown fixes under the procedure turn, and may have one.

  stepdown_is_near_the_turn_fix:
    cite: Vol 1 244a(3)(c)
    says: That fix is at most 4 NM from the fix of the turn.
    when: leg != final_approach_fix
    must: round_nearest(distance(reversal.fix.position, leg.fix.position), 0.01 NM) <= 4 NM
    else: "{leg.fix} is {distance(reversal.fix.position, leg.fix.position)} from {reversal.fix}; the limit is 4 NM."

  descent_is_not_too_steep:
    cite: Vol 1 244a(3)(d)
    says: The descent is at most 200 ft a mile, or 318 ft after a stepdown fix. So also in c(5) and d(4).
    let:
      limit: 318 ft/NM if applies(stepdown_before) else 200 ft/NM
    must: round_nearest(descent_gradient, 1 ft/NM) <= limit
    else: The descent is {descent_gradient}, and the limit is {limit}.

  turn_fix_is_on_the_localizer:
    cite: Vol 1 244f
    says: A turn that intercepts a localizer starts from within its course width.
    when: leg == final_approach_fix and type in ["LOC", "LOC-BC", "ILS"] and reversal.fix != leg.fix
    let:
      angle: abs(bearing(facility.position, reversal.fix.position) - bearing(facility.position, leg.fix.position))
      off_course: min(angle, 180 deg - angle)
    must: off_course <= facility.course_width / 2
    else: "{reversal.fix} is {off_course} off the localizer, whose course is {facility.course_width} wide."

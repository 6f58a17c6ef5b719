# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 3: what more is asked of two approaches that are less than 4,300 ft apart.
study: approach
for: parallel_pair
when: is_close

rules:
  course_divergence:
    cite: Vol 3 App 3 3.0
    says: The angle by which the courses draw apart, away from the airport.
    report: true
    gives: deg
    value: round_nearest(left.angle_of(left.inbound) - right.angle_of(right.inbound), 0.01 deg)

  needs_offset:
    cite: Vol 3 App 3 3.0
    says: Whether the runways are so close that the courses must diverge.
    value: runway_spacing < 3400 ft

  side_by_side_distance:
    cite: Vol 3 App 3 3.0
    says: How far from the farther threshold the aircraft lose their vertical separation.
    report: true
    gives: NM
    value: max(f.threshold_station for f in both) - zone_start

  is_staggered:
    cite: Vol 3 App 3 6.5
    says: Whether the thresholds are not abeam each other.
    reading: The text gives no tolerance. Up to 100 ft is taken as abeam.
    value: abs(left.threshold_station - right.threshold_station) > 100 ft

  monitor_zone_ends:
    cite: Vol 3 App 3 6.7.1
    says: The monitor zone is as long as the NTZ.
    value: '[zone_start, first_threshold, zone_end]'

  monitor_zone:
    cite: Vol 3 App 3 6.7.2
    says: It takes in the ground between the approaches, and 0.5 NM outside each.
    report: true
    draw: secondary
    value: >-
      corridor(landing_centreline, monitor_zone_ends,
      [0.5 NM - min(left.course_offset(s), left.runway_offset(s)) for s in monitor_zone_ends],
      [0.5 NM + max(right.course_offset(s), right.runway_offset(s)) for s in monitor_zone_ends])

  monitor_zone_top:
    cite: Vol 3 App 3 6.7.3
    says: As one segment, it reaches from 50 ft above the ground to 1,000 ft above the glidepaths and missed approaches.
    report: true
    gives: ft
    let:
      climbed: >-
        [if_applicable(f.missed_turn_altitude, f.zone_elevation + 400 ft) + (zone_end - f.turn_station) * 200 ft/NM
        for f in both]
    value: round_up(max([f.glidepath_altitude for f in both] + climbed) + 1000 ft, 1 ft)

  close_parallel_note:
    cite: Vol 3 App 3 3.2
    says: What the chart must carry.
    report: true
    value: >-
      "Title the chart ILS PRM. Add the notes of Appendix 3, 3.2 for runways {left.name} and {right.name}."

checks:
  close_runways_are_apart:
    cite: Vol 3 App 3 3.0
    says: The runways are at least 3,000 ft apart.
    must: runway_spacing >= 3000 ft
    else: The runways are {runway_spacing} apart; the minimum is 3,000 ft.

  closest_courses_diverge:
    cite: Vol 3 App 3 3.0
    says: Under 3,400 ft, the courses diverge by 2.5 to 3 deg.
    when: needs_offset
    must: 2.5 deg <= course_divergence <= 3 deg
    else: At {runway_spacing} the courses must diverge by 2.5 to 3 deg, and they diverge by {course_divergence}.

  high_or_steep_operation_is_approved:
    cite: Vol 3 App 3 3.0
    says: An airport above 1,000 ft, or a glidepath above 3 deg, needs approval.
    when: airport.elevation > 1000 ft or any(f.path.angle > 3 deg for f in both)
    approval: simultaneous.approval
    else: Close parallel approaches need approval above an elevation of 1,000 ft or a glidepath of 3 deg.

  side_by_side_is_not_too_long:
    cite: Vol 3 App 3 3.0
    says: The aircraft keep their vertical separation until 12.5 NM at most.
    must: side_by_side_distance <= 12.5 NM
    else: The aircraft are side by side from {side_by_side_distance}; the maximum is 12.5 NM.

  long_side_by_side_is_controlled:
    cite: Vol 3 App 3 6.5
    says: More than 10 NM needs procedures that keep aircraft out of the NTZ (3.0).
    when: side_by_side_distance > 10 NM
    judgement: simultaneous.intrusion_control
    else: The aircraft are side by side from {side_by_side_distance}. Record how they are kept out of the NTZ.

  close_approach_has_no_reversal:
    cite: Vol 3 App 3 4.0
    says: There is no procedure turn or high altitude penetration.
    must: not has_course_reversal and not high_altitude
    else: A close parallel approach may not have a course reversal or a high altitude penetration.

  close_aircraft_are_apart:
    cite: Vol 3 App 3 4.1
    says: The aircraft keep 1,000 ft between them from the localizer intercept to the glidepath.
    must: vertical_separation >= 1000 ft
    else: On the localizers the altitudes leave {vertical_separation} between the aircraft; the minimum is 1,000 ft.

  close_intercept_is_allowed:
    cite: Vol 3 App 3 4.2
    says: The localizer is joined at 30 deg or less.
    must: localizer_intercept_angle <= 30 deg
    else: The localizer is joined at {localizer_intercept_angle}. Publish a separate procedure with 30 deg or less.

  close_intermediate_is_straight:
    cite: Vol 3 App 3 5.0
    says: The intermediate segment lies along the final approach course.
    must: intermediate_is_on_course
    else: A close parallel approach needs a straight intermediate segment on the final approach course.

  close_courses_are_apart:
    cite: Vol 3 App 3 6.1
    says: The courses are 3,400 ft apart.
    reading: >-
      Runways that 3.0 allows to be closer cannot meet this by the threshold, so it is asked where the NTZ starts.
    let:
      spacing: course_gap(zone_start) if needs_offset else course_spacing
    must: spacing >= 3400 ft
    else: The courses are {spacing} apart; the minimum is 3,400 ft.

  narrow_normal_zone_is_approved:
    cite: Vol 3 App 3 4.4
    says: The NOZ reaches 700 ft to each side everywhere. Runways under 3,400 ft apart leave less, which is a deviation.
    when: normal_half_width < 700 ft
    approval: simultaneous.approval
    else: The NOZ narrows to {normal_half_width} on each side. Less than 700 ft needs approval.

  farther_threshold_has_the_higher_intercept:
    cite: Vol 3 App 3 6.5
    says: The approach to the farther threshold joins its glidepath higher.
    when: is_staggered
    should: highest(f in both by f.threshold_station) == highest(f in both by f.glidepath_altitude)
    else: The approach to the nearer threshold has the higher intercept altitude.

  nearer_threshold_has_the_offset:
    cite: Vol 3 App 3 6.6
    says: An offset course leads to the nearer threshold.
    when: is_staggered and any(f.has_offset_course for f in both)
    should: not highest(f in both by f.threshold_station).has_offset_course
    else: The offset course leads to the farther threshold.

  close_minima_are_straight_in:
    cite: Vol 3 App 3 7.0
    says: The procedure has straight-in precision minima only.
    must: count(categories_that_circle) == 0 and count(shares_chart_with) == 0
    else: "A close parallel chart has no circling or non-precision minima. Write `circling_categories: []`."

  close_missed_approaches_turn:
    cite: Vol 3 App 3 8.0
    says: Each missed approach specifies a turn.
    each: one in both
    must: one.turns
    else: The missed approach of runway {one.name} does not turn.

  close_turns_are_early:
    cite: Vol 3 App 3 8.0
    says: It comes as soon as it can after 400 ft above the touchdown zone.
    each: one in [f for f in both where f.turns]
    should: one.missed_turn_altitude <= round_up(one.zone_elevation + 400 ft, 100 ft)
    else: >-
      Runway {one.name} turns at {one.missed_turn_altitude}, and could at {round_up(one.zone_elevation + 400 ft, 100
      ft)}.

  close_divergence_is_early:
    cite: Vol 3 App 3 8.0
    says: The missed approaches are 45 deg apart by 0.5 NM past the farthest runway end.
    when: applies(divergence_station)
    must: divergence_station <= last_runway_end + 0.5 NM
    else: The missed approaches are 45 deg apart only {divergence_station - last_runway_end} past the runway end.

  offset_turn_is_clear_of_the_zone:
    cite: Vol 3 App 3 8.0
    says: From the study's offset course, the fastest category's turn keeps 700 ft from the NTZ.
    when: precision_is_offset
    let:
      turn: joined(fastest_missed_approach.straight_climb, fastest_missed_approach.first_turn)
    must: not meets(buffer(turn, 700 ft), no_transgression_zone)
    else: The missed approach from the offset course comes within 700 ft of the NTZ.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 2, 7.0 and 8.0, and Appendix 3, 4.3 and 4.4: two approaches side by side, and their zones.
study: approach
for: parallel_pair

rules:
  both:
    cite: Vol 3 App 2 7.0
    says: The two approaches.
    value: '[left, right]'

  first_threshold:
    cite: Vol 3 App 3 6.5
    says: The station of the threshold that arriving aircraft reach first.
    gives: ft
    value: min(f.threshold_station for f in both)

  last_runway_end:
    cite: Vol 3 App 3 4.3
    says: That of the farthest departure end.
    gives: ft
    value: max(along(f.landing_runway.end, landing_centreline) for f in both)

  zone_start:
    cite: Vol 3 App 3 4.3
    says: The zones start at the farthest PFAF, where the aircraft lose their vertical separation.
    gives: ft
    value: min(f.fix_station for f in both)

  course_gap(station):
    cite: Vol 3 App 2 7.0
    says: The distance between the courses at a station.
    takes: {station: ft}
    gives: ft
    value: round_nearest(right.course_offset(station) - left.course_offset(station), 1 ft)

  course_spacing:
    cite: Vol 3 App 2 7.0
    says: The least such distance on final.
    report: true
    gives: ft
    value: min(course_gap(s) for s in [zone_start, left.threshold_station, right.threshold_station])

  runway_spacing:
    cite: Vol 3 App 3 3.0
    says: The least distance between the runways' centrelines.
    report: true
    gives: ft
    value: >-
      round_nearest(min(right.runway_offset(s) - left.runway_offset(s) for s in [first_threshold, last_runway_end]), 1
      ft)

  is_close:
    cite: Vol 3 App 3 3.0
    says: Whether these are the only two, and less than 4,300 ft apart.
    report: true
    value: not is_triple and min(runway_spacing, course_spacing) < 4300 ft

  vertical_separation:
    cite: Vol 3 App 4 3.1
    says: The least height between the aircraft, from joining their localizers until one descends on its glidepath.
    reading: The lower one is taken to be at its highest altitude, and the higher one at its lowest.
    report: true
    gives: ft
    value: max(left.glidepath_altitude - right.localizer_altitude, right.glidepath_altitude - left.localizer_altitude)

  missed_divergence:
    cite: Vol 3 App 2 8.1
    says: The angle by which the missed approaches draw apart. It is negative where they close.
    report: true
    gives: deg
    value: round_nearest(min(right.missed_turns) - max(left.missed_turns), 0.1 deg)

  divergence_station:
    cite: Vol 3 App 3 4.3
    says: Where they have drawn 45 deg apart, to the next 100 ft.
    gives: ft
    let:
      starts: '[f.turn_station for f in both]'
      stations: steps(min(starts), max(starts) + fastest_missed_approach.flight_path_radius + 100 ft, 100 ft)
    value: >-
      first(s in stations
      where right.turned_by(s, min(right.missed_turns)) - left.turned_by(s, max(left.missed_turns)) >= 44.95 deg)

  zone_end:
    cite: Vol 3 App 3 4.3
    says: The zones end there or 0.5 NM past the farthest runway end, whichever is farther.
    gives: ft
    value: max(last_runway_end + 0.5 NM, if_applicable(divergence_station, last_runway_end))

  zone_stations:
    cite: Vol 3 App 3 4.3
    says: The ends of the zones, and the step from the final's part of them to the runways'.
    value: '[zone_start, first_threshold, first_threshold, zone_end]'

  middle_of(one):
    cite: Vol 3 App 3 4.3
    says: At each of those stations, the offset of an approach's course on final, and of its runway from then on.
    takes: {one: parallel_final}
    value: >-
      [one.course_offset(zone_start), one.course_offset(first_threshold), one.runway_offset(first_threshold),
      one.runway_offset(zone_end)]

  strip(one, share, margin):
    cite: Vol 3 App 3 4.4
    says: >-
      The ground about a line that lies a share of the way from one approach to the other. It reaches a margin to each
      side, and as far again as that line is short of the middle.
    takes: {one: parallel_final, share: number, margin: ft}
    let:
      places: '[1, 2, 3, 4]'
      gaps: '[item(middle_of(right), n) - item(middle_of(left), n) for n in places]'
      centres: '[item(middle_of(one), n) + share * item(gaps, n) for n in places]'
      halves: '[max(margin + (0.5 - share) * item(gaps, n), 1 ft) for n in places]'
    value: >-
      corridor(landing_centreline, zone_stations, [item(halves, n) - item(centres, n) for n in places],
      [item(halves, n) + item(centres, n) for n in places])

  no_transgression_zone:
    cite: Vol 3 App 3 4.3
    says: The NTZ, midway between the approaches.
    reading: Appendix 2 gives the zones no length, so they have that of Appendix 3.
    report: true
    draw: isolation
    value: strip(left, 0.5, no_transgression_width / 2)

  normal_operating_zones:
    cite: Vol 3 App 3 4.4
    says: The NOZ of each approach, which reaches as far outwards as it does to the NTZ.
    report: true
    draw: buffer
    value: union(strip(f, 0, -no_transgression_width / 2) for f in both)

  normal_half_width:
    cite: Vol 3 App 2 7.4
    says: Their least half-width.
    report: true
    gives: ft
    value: normal_zone_half_width(min(course_spacing, runway_spacing))

checks:
  runways_are_parallel:
    cite: Vol 3 App 2 1.0
    says: The runways are parallel, and are landed on in the same direction.
    must: abs(left.runway_angle - right.runway_angle) <= same_course_tolerance
    else: The runways are {abs(left.runway_angle - right.runway_angle)} from parallel.

  dual_courses_are_apart:
    cite: Vol 3 App 2 7.1
    says: Two courses are 4,300 ft apart, unless a precision runway monitor allows Appendix 3.
    when: not is_triple
    must: not is_close or simultaneous.monitor == "PRM"
    else: At {min(course_spacing, runway_spacing)}, less than 4,300 ft, the approaches need a precision runway monitor.

  triple_courses_are_apart:
    cite: Vol 3 App 2 7.2
    says: Three courses are 5,000 ft apart.
    when: is_triple
    must: course_spacing >= 5000 ft
    else: The courses are {course_spacing} apart; the minimum is 5,000 ft.

  dual_normal_zone_is_wide_enough:
    cite: Vol 3 App 2 7.4.1
    says: With two runways the NOZ reaches 1,150 ft to each side.
    when: not is_triple and (not is_close or simultaneous.monitor != "PRM")
    must: normal_half_width >= 1150 ft
    else: The NOZ reaches {normal_half_width} to each side; the minimum is 1,150 ft.

  triple_normal_zone_is_wide_enough:
    cite: Vol 3 App 2 7.4.2
    says: With three it reaches 1,500 ft.
    when: is_triple
    must: normal_half_width >= 1500 ft
    else: The NOZ reaches {normal_half_width} to each side; the minimum is 1,500 ft.

  aircraft_are_apart_until_the_glidepath:
    cite: Vol 3 App 4 3.1
    says: The aircraft keep 1,000 ft between them until they descend on the glidepath.
    when: not is_close
    should: vertical_separation >= 1000 ft
    else: On the localizers the stated altitudes leave {vertical_separation}, so controllers must keep 1,000 ft.

  missed_approaches_diverge:
    cite: Vol 3 App 2 8.1
    says: The missed approaches diverge by 45 deg, here, in 8.2 and in Appendix 3.
    must: missed_divergence >= 45 deg
    else: The missed approaches diverge by {missed_divergence}; the minimum is 45 deg.

  missed_approaches_turn_away:
    cite: Vol 3 App 2 8.1
    says: Neither missed approach turns towards the other.
    reading: Two turns to the same side do not count as diverging, since one crosses the NTZ.
    must: max(left.missed_turns) <= 15 deg and min(right.missed_turns) >= -15 deg
    else: A missed approach turns towards the other runway.

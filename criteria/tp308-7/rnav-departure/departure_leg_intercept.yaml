# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.3.19 to 4.3.22: the turn from the ICA on to a course (VI-CF). An offset is a distance from that course.
study: departure
for: departure_leg

rules:
  intercept_change:
    cite: Vol 2 4.3.13
    says: The change of course at the intercept.
    gives: deg
    value: change_from(previous.track.end_bearing)

  inwards:
    cite: Vol 2 4.3.13
    says: 1 for a right turn, and -1 for a left.
    gives: number
    value: sign_of(direction_of_turn(intercept_change))

  roll_out:
    cite: Vol 2 4.3.19b
    says: The station at which the turn ends, a DTA after the intercept.
    gives: NM
    value: max(anticipation_for(intercept_change), 10 ft)

  full_offset:
    cite: Vol 2 4.3.19b
    says: The offset of the secondary boundary.
    gives: NM
    value: rnav_half_width(false) + rnav_secondary_width(false)

  is_minimum_intercept:
    cite: Vol 2 4.3.20
    says: Whether the minimum construction is used.
    reading: >-
      The text does not say which legs are short. A leg is taken as short if its turn starts within 1 NM, or before the
      climb to 500 ft above the airport is complete.
    gives: boolean
    value: >-
      entry == "intercept" and rnav_is_a_turn(intercept_change) and not as_standard
      and ica_length - lead < max(1 NM, run_to_altitude(lnav_engagement_altitude))

  may_be_standard_intercept:
    cite: Vol 2 4.3.20
    says: Whether such a leg is longer than the least that 4.3.20 allows.
    reading: Either construction could then be meant, and neither is always the stricter. Both are evaluated.
    gives: boolean
    value: is_minimum_intercept and ica_length > max(1 NM, run_to_altitude(lnav_engagement_altitude)) + 0.01 NM

  to_course(position):
    cite: Vol 2 4.3.19
    says: The line from a point squarely to the course.
    gives: area
    value: hull(position, position_on(track, along(position, track)))

  standard_inside:
    cite: Vol 2 4.3.19a
    says: From point V at half the turn to the secondary boundary or, if that line misses it, to point U.
    gives: area
    let:
      point_v: ica_edge(max(ica_length - lead, 0 NM), inwards)
      point_u: position_on(track, roll_out, inwards * full_offset)
      to_go: inwards * right_of(point_v, track) - full_offset
      met: moved(point_v, previous.track.end_bearing + intercept_change / 2, to_go / sin(abs(intercept_change) / 2))
      corner: met if to_go > 0 NM and along(met, track) < roll_out else point_u
    value: union(hull(point_v, corner, track.start), hull(corner, to_course(point_u), track.start))

  standard_outside:
    cite: Vol 2 4.3.19c
    says: The outer boundary is carried back from the roll-out to a 3 NM arc about the intercept, which meets the splay.
    reading: In a turn of less than 90 degrees the line is carried back until it touches the arc.
    gives: area
    let:
      arc: overlap(circle(track.start, 3 NM), splay_along(ica_centreline, ica_length + 3 NM))
      outer_side: >-
        hull(to_course(position_on(track, 0 NM, -inwards * full_offset)), to_course(position_on(track, roll_out,
        -inwards * full_offset)))
    value: union(past_line(arc, track.start, previous.track.end_bearing, -10 ft), outer_side)

  minimum_inside:
    cite: Vol 2 4.3.21
    says: The inside of the minimum construction.
    gives: area
    let:
      point_a: ica_edge(0 NM, inwards)
      to_full: max(full_offset - inwards * right_of(point_a, track), 0 NM) / sin(departure_splay)
      to_roll_out: (roll_out - along(point_a, track)) / cos(departure_splay)
      splay_end: moved(point_a, track.start_bearing + inwards * departure_splay, min(to_full, to_roll_out))
      point_r: position_on(track, roll_out, inwards * full_offset)
      taper_end: >-
        position_on(track, roll_out + rnav_secondary_width(false) / tan(30 deg), inwards * rnav_half_width(false))
    cases:
      - when: abs(intercept_change) <= 30 deg
        cite: Vol 2 4.3.21a
        value: hull(point_a, splay_end, track.start, to_course(point_r if to_full < to_roll_out else splay_end))
      - cite: Vol 2 4.3.21b
        value: >-
          union(hull(departure_reference_point, point_a, to_course(point_r), track.start),
          hull(to_course(point_r), to_course(taper_end)))

  minimum_arcs:
    cite: Vol 2 4.3.22b
    says: The R2 arc about point M, on a baseline 1 NM past the intercept, and in the largest turns that about point S.
    reading: The figures show one arc at 75 degrees and two at 90. Every turn of more than 75 degrees is given two.
    gives: list of track
    let:
      baseline: ica_length + 1 NM
      first_start: -splay_half_width(baseline) - 1 NM
      starts: '[first_start, first_start + radius] if abs(intercept_change) > 75 deg else [first_start]'
    value: >-
      [turn_by(position_on(ica_centreline, baseline, inwards * s), bearing_on(ica_centreline, baseline), radius + 1 NM,
      direction_of_turn(intercept_change), abs(intercept_change) + 30 deg) for s in starts]

  minimum_outside(with_secondary):
    cite: Vol 2 4.3.22
    says: The outside of the minimum construction.
    takes: {with_secondary: boolean}
    gives: area
    let:
      corner: ica_edge(ica_length, -inwards)
      splay: bearing(corner, ica_edge(ica_length + 1 NM, -inwards))
      diverging: sin(abs(intercept_change) + departure_splay)
      corner_offset: -inwards * right_of(corner, track)
      point_p: moved(corner, splay, max(rnav_half_width(false) - corner_offset, 0 NM) / diverging)
      point_q: moved(corner, splay, max(full_offset - corner_offset, 0 NM) / diverging)
      arc: last(minimum_arcs)
      farthest: -inwards * right_of(arc.end, track) + (radius + 1 NM) * (1 - cos(30 deg))
      leaving: arc.end if farthest > full_offset else point_q
      to_primary: max(-inwards * right_of(leaving, track) - rnav_half_width(false), 0 NM) / sin(30 deg)
      taper_end: moved(leaving, track.start_bearing + inwards * 30 deg, to_primary)
    cases:
      - when: farthest <= rnav_half_width(false)
        cite: Vol 2 4.3.22c
        value: >-
          hull(corner, track.start, to_course(point_q if with_secondary else point_p), position_on(track, roll_out))
      - when: farthest <= full_offset
        cite: Vol 2 4.3.22d
        value: hull(corner, track.start, point_q, to_course(taper_end), position_on(track, roll_out))
      - cite: Vol 2 4.3.22e
        reading: The taper is carried on to the primary boundary, as in 4.3.22d.
        value: >-
          side_of(hull(corner, track.start, union(minimum_arcs), to_course(taper_end), position_on(track, roll_out)),
          corner, splay, direction_of_turn(intercept_change))

  intercept_area(with_secondary):
    cite: Vol 2 4.3.19
    says: The turn, which is primary area, and the course from the roll-out.
    reading: The course has its full width from the roll-out, though a slight turn may not use all of it.
    takes: {with_secondary: boolean}
    gives: area
    let:
      course: leg_corridor(roll_out - 5 ft, with_secondary)
      last_of_ica: past_line(ica_area, track.start, previous.track.end_bearing, -lead - 10 ft)
      before_roll_out: short_of_line(leg_corridor(0 NM, with_secondary), track.start, track.start_bearing, roll_out)
      outer_half: side_of(before_roll_out, track.start, track.start_bearing, direction_of_turn(-intercept_change))
      splay: bearing(ica_edge(0 NM, -inwards), ica_edge(1 NM, -inwards))
      within_splay: side_of(outer_half, ica_edge(0 NM, -inwards), splay, direction_of_turn(intercept_change))
    cases:
      - when: not rnav_is_a_turn(intercept_change)
        value: union(last_of_ica, leg_corridor(-previous.end_tolerance, with_secondary))
      - when: is_minimum_intercept
        cite: Vol 2 4.3.20
        value: filled(union(course, ica_and_runway, within_splay, minimum_inside, minimum_outside(with_secondary)))
      - value: filled(union(course, last_of_ica, standard_inside, standard_outside))

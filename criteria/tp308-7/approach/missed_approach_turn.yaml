# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 275 and 277: the start of the missed approach area, section 1 and the first turn.
# Distances along are from the start line. A `side` is 1 for the right and -1 for the left.
study: approach
template: true
extends: missed_approach_path

rules:
  boundary_radius:
    cite: Vol 1 275c
    says: The radius R of the outer boundary, from Table 2-5.
    table:
      rows_by: category
      rows: {A: 2.6 NM, B: 2.8 NM, C: 3.0 NM, D: 3.5 NM, E: 5.0 NM}

  splay_length:
    cite: Vol 1 270
    says: The distance along the flight path in which the area reaches its full width.
    value: 15 NM

  full_half_width:
    cite: Vol 1 270
    says: That width on each side, which is the initial segment's.
    value: 6 NM

  full_secondary_width:
    cite: Vol 1 270
    says: The part of it that is secondary, where there is course guidance.
    value: 2 NM

  taper:
    cite: Vol 1 270
    says: How fast an area that has grown wider than that narrows again.
    value: tan(30 deg)

  across(line, at, half_width):
    cite: Vol 1 270
    says: A line across a track.
    takes: {line: track, at: NM, half_width: NM}
    value: track_between(position_on(line, at, -half_width), position_on(line, at, half_width))

  short_of(area, line, at):
    cite: Vol 1 270
    says: The part of an area before the perpendicular to a track.
    takes: {line: track, at: NM}
    value: side_of(area, position_on(line, at), bearing_on(line, at) + 90 deg, "right")

  start_line:
    cite: Vol 1 274a
    says: The line on which the surface starts.
    value: across(track_from(start_point, start_bearing, 0 NM), 0 NM, start_half_width)

  end_of_final:
    cite: Vol 1 276a
    says: The ground between the start line and point B, which belongs to the final.
    cases:
      - when: distance(early_edge(1), start_line.end) > 10 ft
        value: hull(start_line, early_edge(1), early_edge(-1))
      - value: nowhere()

  # 277a: section 1

  has_section_1:
    cite: Vol 1 277
    says: Whether a straight climb comes before the turn.
    value: is_turning and straight_climb.length > 0 ft

  turn_half_width:
    cite: Vol 1 277a
    says: The half-width where the turn starts. Until then the area grows as a straight one does.
    value: start_half_width + max(full_half_width - start_half_width, 0 NM) * straight_climb.length / splay_length

  turn_line:
    cite: Vol 1 277a
    says: The line across the area where the turn starts.
    value: across(straight_climb, straight_climb.length, turn_half_width)

  section_1_area:
    cite: Vol 1 277a
    says: The area of the straight climb. It has no secondary areas.
    when: has_section_1
    value: hull(start_line, turn_line)

  # 275: the first turn

  first_turn:
    cite: Vol 1 275c
    says: The arc of the flight path.
    value: leg_turn(straight_climb, first(route_legs))

  first_straight:
    cite: Vol 1 275c
    says: The line after it.
    value: leg_straight(straight_climb, first(route_legs))

  turn_side:
    cite: Vol 1 275c
    says: The side to which the turn is made.
    let:
      arc: stretch(first_turn, run_on, run_on + 100 ft)
    value: 1 if arc.end_bearing - arc.start_bearing >= 0 deg else -1

  run_on:
    cite: Vol 1 275c
    says: How far the aircraft flies on before it can turn to a fix that lies inside the turn.
    let:
      still_straight: abeam(position_on(first_turn, flight_path_radius), straight_climb) < 10 ft
    value: 2 * flight_path_radius if first_turn.length > 2 * flight_path_radius and still_straight else 0 NM

  turn_angle:
    cite: Vol 1 275a(3)
    says: The amount of the turn.
    when: is_turning
    report: true
    gives: deg
    value: (first_turn.length - run_on) / flight_path_radius * 1 rad

  turn_edge(side):
    cite: Vol 1 275c
    says: An end of the line on which the turn starts. Point A is outside the turn, and point D inside.
    takes: {side: number}
    value: turn_line.end if side > 0 else turn_line.start

  point_b:
    cite: Vol 1 277b
    says: The earliest turn. No fix marks a turn at an altitude, so section 2 also starts here.
    value: early_edge(turn_side)

  boundary_arcs(angle):
    cite: Vol 1 275c(4)
    says: The arc of radius R from point A and, for a turn of over 90 deg from an area wider than R, that from point D.
    reading: Figures 2-19 to 2-24 are lost. Each arc leaves its point parallel to the course, and tangents join them.
    takes: {angle: deg}
    let:
      course: straight_climb.end_bearing
      sides: >-
        [-turn_side, turn_side] if turn_angle > 90 deg and 2 * turn_half_width > boundary_radius else [-turn_side]
    value: >-
      union(turn_by(moved(turn_edge(s), course, run_on), course, boundary_radius,
      "right" if turn_side > 0 else "left", min(angle, 360 deg)) for s in sides)

  assumed_path:
    cite: Vol 1 275c(1)(a)
    says: The path through the turn, and straight on.
    value: joined(straight_climb, first_turn, stretch(first_straight, 0 ft, 10 ft))

  roll_out:
    cite: Vol 1 275b
    says: The distance along at which the turn is complete.
    value: straight_climb.length + first_turn.length

  splay_start:
    cite: Vol 1 277b
    says: The distance along from which the splay is measured. Section 2 begins at the end of section 1.
    value: straight_climb.length if is_turning else 0 NM

  splay_end:
    cite: Vol 1 275c(1)(a)
    says: The distance along at which the area has its full width.
    value: max(splay_start + splay_length, roll_out + 1 NM) if is_turning else splay_length

  whole_turn_area:
    cite: Vol 1 275c
    says: The area out to the full width, between the tangent from the arcs and the line from point B or point C.
    reading: >-
      Point C is taken on the outside of the turn, where it can coincide with point A. A turn of over 90 deg also
      keeps the line from point B, for an aircraft that turns early.
    let:
      far_end: across(assumed_path, splay_end, full_half_width)
      point_c: >-
        position_on(straight_climb, straight_climb.length, -turn_side * (turn_half_width - start_secondary_width))
      outer: hull(boundary_arcs(turn_angle + 45 deg), turn_line, position_on(assumed_path, splay_end))
    cases:
      - when: turn_angle <= 90 deg
        cite: Vol 1 275c(1)
        value: hull(outer, far_end, point_b)
      - cite: Vol 1 275c(3)
        value: >-
          union(hull(outer, far_end.start if turn_side > 0 else far_end.end), hull(point_c, point_b, far_end,
          turn_edge(turn_side)))

  turn_area_end:
    cite: Vol 1 275c
    says: The distance along to which that area is used. It ends early at the clearance limit or at another turn.
    cases:
      - when: not is_turning
        value: 0 NM
      - when: first(route_legs).path == "AF"
        value: roll_out
      - value: min(roll_out + first_straight.length, splay_end)

  turn_itself:
    cite: Vol 1 275c
    says: The ground that the turn sweeps, with the direct line from the earliest turn. None of it is ever cut off.
    value: >-
      union(hull(boundary_arcs(turn_angle), turn_line, first_turn, point_b),
      hull(point_b, turn_edge(turn_side), first_straight.end))

  turn_area:
    cite: Vol 1 275c
    says: The area of the first turn.
    cases:
      - when: turn_area_end < splay_end
        value: union(short_of(whole_turn_area, assumed_path, turn_area_end), turn_itself)
      - value: union(whole_turn_area, turn_itself)

  turn_primary_area:
    cite: Vol 1 275b
    says: With guidance, secondary areas grow from nothing where the turn is complete to their full width.
    let:
      far_end: across(assumed_path, splay_end, full_half_width - full_secondary_width)
      narrowing: hull(short_of(whole_turn_area, assumed_path, roll_out), far_end)
    cases:
      - when: guided_from <= roll_out
        value: union(overlap(turn_area, narrowing), turn_itself)
      - value: turn_area

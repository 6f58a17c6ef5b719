# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 234b: the areas of a procedure turn.
study: approach
for: leg

rules:
  altitudes_into_turn:
    cite: Vol 1 234b
    says: The altitudes of the routes that lead into a procedure turn, in its own transition or in one that ends there.
    value: >-
      [l.altitude for l in approach_legs where given(l.altitude)
      and ((l.next_leg.path == "PI" and l.next_leg.fix == fix otherwise false)
      or (l == last(l.route_legs) and (l.fix == fix otherwise false) and l.flight_phase == "feeder"))]

  turn_area_altitude:
    cite: Vol 1 234b
    says: The altitude that sizes the area, which is the turn's own or that of the highest route into it.
    gives: ft
    cases:
      - when: given(altitude)
        value: >-
          max([altitude, entry_altitude otherwise altitude, highest_altitude otherwise altitude] + altitudes_into_turn)
      - assumes: A procedure turn without an altitude takes the largest area, that for above 10,000 ft.
        value: 10100 ft

  turn_primary_area:
    cite: Vol 1 234b
    says: The primary area, wider on the side of the turn.
    reading: >-
      Figure 2-5 is lost. R1 is centred abeam the fix, 1 NM to the side of the turn, and R3 at the full length of the
      turn, offset to that side; tangents join them. Every row of Table 2-1A then makes the other edge parallel to the
      course.
    gives: area
    let:
      side: -1 if turn == "right" else 1 # a turn to the right is flown on the left of the outbound course
      near: position_on(outbound_course, 0 NM, side * 1 NM)
      far: position_on(outbound_course, distance, side * turn_offset(distance, turn_area_altitude))
    value: >-
      hull(circle(near, turn_entry_radius(distance, turn_area_altitude)),
      circle(far, turn_manoeuvring_radius(distance, turn_area_altitude)))

  turn_whole_area:
    cite: Vol 1 234b
    says: The primary area with the 2 NM of secondary area round it.
    gives: area
    value: buffer(turn_primary_area, 2 NM)

  turn_secondary_share(obstacle):
    cite: Vol 1 234c
    says: The share of the secondary area that lies outside an obstacle.
    gives: number
    value: clamp(1 - distance_to(obstacle, turn_primary_area) / 2 NM, 0, 1)

  turn_zone(area, entry):
    cite: Vol 1 234b
    says: The part of an area in the entry zone or in the manoeuvring zone. They meet square to the course at the fix.
    takes: {entry: boolean}
    gives: area
    value: side_of(area, fix.position, outbound_course.start_bearing + 90 deg, "right" if entry else "left")

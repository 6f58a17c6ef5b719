# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1822: climbing and descending in a hold. A descent has the clearance of a level hold.
study: [approach, holding, airway]
for: hold

rules:
  shuttle_template_speed:
    cite: Vol 1 1822a(1)
    says: The column of Table 18-2 for a shuttle, which is faster than its published speed limit.
    reading: 1822b(2) lists no template for a descent faster than 250 kt. It takes the 310 kt one, as a climb does.
    let:
      limit: speed otherwise unrestricted_shuttle_speed
    cases:
      - {when: limit <= 175 kt, cite: Vol 1 1822a(1)(a), value: 200 kt}
      - {when: limit <= 200 kt, cite: Vol 1 1822a(1)(b), value: 230 kt}
      - {when: limit <= 250 kt, cite: Vol 1 1822a(1)(c), value: 265 kt}
      - {cite: Vol 1 1822a(1)(d), value: "max(limit, 310 kt)"}
    examples:
      - {given: {speed: 175 kt}, expect: 200 kt}
      - {printed: true, given: {speed: 200 kt}, expect: 230 kt}
      - {given: {speed: 250 kt}, expect: 265 kt}
      - {expect: 310 kt}

  entry_line:
    cite: Vol 1 1822a(2)
    says: The end of the departure or missed approach segment, across its course at the fix.
    let:
      arrival: track_from(fix.position, entry_course otherwise inbound_bearing, 1 NM)
      half: max(entry_half_width, 1 ft)
    value: track_between(position_on(arrival, 0 NM, -half), position_on(arrival, 0 NM, half))

  holds_the_entry(template):
    cite: Vol 1 1822a(1)
    says: Whether a template takes in the width of the segment that leads to a shuttle climb.
    takes: {template: number}
    let:
      pattern: template_area(template, fix.position, inbound_bearing, turn)
    value: >-
      not (shuttle_climb and given(entry_half_width))
      or (inside(entry_line.start, pattern) and inside(entry_line.end, pattern))

  climb_surface(obstacle):
    cite: Vol 1 1822a(2)
    says: The holding surface. It rises at 40:1 from the end of the segment, and at 12:1 across the secondary area.
    reading: >-
      1822a(1)(e) allows a smaller template for each step of the climb, but gives the surface of none but the first.
      The whole climb is assessed in the template of its highest altitude.
    gives: ft
    let:
      outside: distance_to(obstacle, primary_area)
      origin: buffer(entry_line, 1 ft)  # on level ground a line of no width is slow to search
    value: entry_surface + distance_to(obstacle, origin) / 40 + outside * (1 / 12 - 1 / 40)

  climb_penetration(obstacle):
    cite: Vol 1 1822a(2)
    says: How far an obstacle rises through that surface.
    value: assumed_top(obstacle) - climb_surface(obstacle)

  climb_obstacle:
    cite: Vol 1 1822a(2)
    says: The obstacle that comes nearest to the surface, or rises farthest through it, with its accuracy.
    when: shuttle_climb
    report: true
    let:
      raw: >-
        highest(o in obstacles(evaluation_area) where counts(o) by climb_penetration(o))
        otherwise missing("a shuttle climb needs entry_surface, entry_half_width, and terrain or obstacles")
      doubt: horizontal_adjustment(horizontal_accuracy(raw) otherwise 0 ft, "initial")
      worst: highest(o in displaced(raw, doubt) by climb_penetration(o))
    value: with_elevation(worst, worst.elevation + vertical_adjustment(vertical_accuracy(raw) otherwise 0 ft, "initial"))

  unrestricted_shuttle_speed:
    cite: Vol 1 1822a(1)(d)
    says: The airspeed of a shuttle that has no published limit.
    value: 310 kt

checks:
  shuttle_descent_has_its_top:
    cite: Vol 1 1822b(2)
    says: A descent needs the template of the altitude at which it starts.
    when: shuttle_descent
    must: highest_altitude > (altitude otherwise minimum_altitude)
    else: A shuttle descent must start above its lowest altitude, and this one starts at {highest_altitude}.

  shuttle_climb_is_clear:
    cite: Vol 1 1822a(2)
    says: No obstacle rises through the holding surface.
    when: shuttle_climb
    must: with_trees(climb_penetration(climb_obstacle)) <= 0 ft
    else: >-
      {climb_obstacle} rises {climb_penetration(climb_obstacle)} through the holding surface. Arrive higher, or
      shrink template {template_number} with a speed limit.

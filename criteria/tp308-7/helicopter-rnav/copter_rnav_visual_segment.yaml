# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.1.33 and 8.4.4: the visual segment to an instrument heliport.
study: approach
for: visual_segment

rules:
  descent_angle:
    cite: Vol 2 8.1.33
    says: The visual segment descent angle (VSDA), which the designer chooses.
    report: true
    gives: deg
    cases:
      - {when: given(visual_descent), value: visual_descent.angle}
      - value: missing("the study gives no visual_descent")

  surface_angle:
    cite: Vol 2 8.4.4c
    says: The surface lies 1 degree below it.
    value: descent_angle - 1 deg

  height_above_landing:
    cite: Vol 2 8.4.4c
    says: The HAL of the line's MDA.
    gives: ft
    value: >-
      copter_height_above_landing(first(l in rnav_lines where l.line == line).assessed_altitude, heliport.elevation)

  visual_track:
    cite: Vol 2 8.4.4a
    says: The line from the helipoint back to the MAP.
    value: track_between(heliport.position, missed_approach_point)

  least_descent_angle:
    cite: Vol 2 8.1.33
    says: The angle that leaves the MDA at the MAP.
    report: true
    value: copter_visual_descent_angle(height_above_landing, visual_descent.crossing_height, visual_track.length)

  from_reference_line(position):
    cite: Vol 2 8.4.4c
    says: How far before the reference line a position lies.
    reading: With a turn at the MAP, this is the lesser of the distances along the final and along the visual track.
    gives: ft
    value: max(min(range_on_final(position), along(position, visual_track)) - visual_reference_distance, 0 ft)

  surface_elevation(position):
    cite: Vol 2 8.4.4c
    says: The surface over a position.
    draw: surface
    gives: ft
    value: copter_visual_surface(heliport.elevation, from_reference_line(position), surface_angle)

  surface_length:
    cite: Vol 2 8.4.4
    says: The distance in which the surface rises to 250 ft below the MDA.
    reading: The formula for VSL250 is lost. It is measured along the surface, which is longer than along the descent.
    report: true
    gives: ft
    value: max(height_above_landing - 250 ft, 0 ft) / tan(surface_angle)

  evaluation_area:
    cite: Vol 2 8.4.4b(2)
    says: The splay from the reference line to the end of the final's primary area, and that area up to the same point.
    reading: >-
      The length of the reference line is lost with the figures. It is 150 ft, or the width of the landing area if that
      is more. With a turn at the MAP, it is drawn square to both courses.
    report: true
    gives: area
    let:
      shape: copter_shape(line)
      latest_map: copter_area_end(shape)
      width: aligned_final_width(shape, "primary", latest_map)
      half_line: max(75 ft, (heliport.width otherwise 0 ft) / 2)
      lines_back: '[visual_track, course_through(heliport.position, final_track.end_bearing + 180 deg)]'
      splay: >-
        hull([position_on(t, visual_reference_distance, side * half_line) for t in lines_back for side in [-1, 1]]
        + [position_on(final_course_line, latest_map, side * width) for side in [-1, 1]])
      far: surface_length + visual_reference_distance
      turn: min(turn_to_heliport, 60 deg)
      widest: aligned_final_width(shape, "primary", 0 NM)
      start: >-
        max(min(landing_point_station - far,
        map_station - (far + widest * sin(turn) - visual_track.length) / cos(turn)),
        0 NM)
    cases:
      - when: start < latest_map - 1 ft
        value: union(splay, final_area_between(rnav_final_edge(shape, "primary"), start, latest_map))
      - value: splay

  penetration(obstacle):
    cite: Vol 2 8.4.4c
    says: How far an obstacle rises through the surface. Below it, this is negative.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  critical_obstacle:
    cite: Annex E 1.2a
    says: The obstacle that comes highest against the surface, at its most adverse position and elevation.
    let:
      raw: >-
        if_applicable(highest(o in obstacles(evaluation_area) where counts(o) by penetration(o)),
        missing("the area holds neither terrain nor a listed obstacle"))
    value: >-
      highest(o in displaced(raised_for_accuracy(raw, "non-precision"), position_doubt(raw, "non-precision"))
      by penetration(o))

  controlling_obstacle:
    cite: Vol 2 8.4.4c
    says: That obstacle, with the trees on it.
    report: true
    value: with_elevation(critical_obstacle, assumed_top(critical_obstacle))

  greatest_penetration:
    cite: Vol 2 8.4.4c
    says: Its penetration.
    report: true
    gives: ft
    value: with_trees(penetration(critical_obstacle))

checks:
  visual_surface_is_clear:
    cite: Vol 2 8.4.4c
    says: Nothing penetrates the surface.
    must: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} penetrates the visual segment by {greatest_penetration}."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: has_known_accuracy(critical_obstacle)
    else: The accuracy of {controlling_obstacle} is negative.

  crossing_height_is_allowed:
    cite: Vol 2 8.1.33
    says: The descent ends 5 to 20 ft above the helipoint.
    must: 5 ft <= visual_descent.crossing_height <= 20 ft
    else: The helipoint is crossed at {visual_descent.crossing_height}, which must be from 5 to 20 ft.

  descent_starts_after_the_map:
    cite: Vol 2 8.1.33
    says: The descent leaves the MDA between the MAP and the helipoint.
    must: descent_angle >= least_descent_angle
    else: A descent of {descent_angle} leaves the MDA before the MAP. It must be at least {least_descent_angle}.

  descent_is_optimum:
    cite: Vol 2 8.1.33
    says: The optimum angle is 6 degrees.
    should: descent_angle <= 6 deg
    else: The visual descent is {descent_angle}, and the optimum is 6 deg.

  steep_descent_is_approved:
    cite: Vol 2 8.1.33
    says: An angle above 7.5 degrees needs the approval of Flight Standards.
    when: descent_angle > 7.5 deg
    approval: visual_descent.approval
    else: The visual descent of {descent_angle} is steeper than 7.5 deg.

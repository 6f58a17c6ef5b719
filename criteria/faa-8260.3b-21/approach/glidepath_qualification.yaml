# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.11: the glidepath qualification surface (GQS). Distances are outwards from the threshold.
study: approach
for: qualification_surface
counterparts: [precision_gqs]

rules:
  extended_centreline:
    cite: Vol 3 2.11
    says: The runway's centreline, drawn outwards from the threshold.
    value: track_from(runway.threshold, bearing(runway.threshold, runway.end) + 180 deg, 30 NM)

  decision_station:
    cite: Vol 3 2.11
    says: Where along the final approach course the glidepath comes down to the DA.
    reading: The formula of 2.9 is lost. The earth is taken as flat, which puts the point slightly farther out.
    let:
      above_crossing: decision_altitude - runway.threshold_elevation - glidepath.crossing_height
    value: final_end_station - max(above_crossing / tan(glidepath.angle), 200 ft)

  decision_point:
    cite: Vol 3 2.11
    says: That DA point.
    value: position_on(final_course_line, decision_station)

  is_offset:
    cite: Vol 3 2.11.1c
    says: Whether the course is more than 3 deg from the centreline.
    value: final_runway_angle > 3 deg

  point_b:
    cite: Vol 3 2.11.1c
    says: Where the line square to the course at the DA point meets the extended centreline.
    value: >-
      course_crossing(runway.threshold, extended_centreline.start_bearing, decision_point,
      bearing_on(final_course_line, decision_station) + 90 deg)

  surface_length:
    cite: Vol 3 2.11.1b
    says: The distance D to the DA point or, on an offset course, to point B.
    report: true
    gives: ft
    value: along(point_b if is_offset else decision_point, extended_centreline)

  outer_half_width:
    cite: Vol 3 2.11.1b
    says: The half-width E there (formula 2-2a).
    gives: ft
    value: 0.036 * surface_length + 392.8 ft
    examples:
      - {given: {surface_length: 200 ft}, expect: 400.0 ft}

  inner_half_width:
    cite: Vol 3 2.11.1b
    says: The half-width k at the threshold (formula 2-2b).
    gives: ft
    value: runway.width / 2 + 100 ft

  offset_side:
    cite: Vol 3 2.11.1c
    says: The ground from the centreline out to the line from C to D, which formula 2-2d describes.
    reading: Step 1 does not say where E is measured from. Formula 2-2d measures it from the DA point.
    let:
      turn: bearing_on(final_course_line, decision_station) - bearing(runway.threshold, runway.end)
      outwards_right: 1 if turn > 0 deg else -1
      point_c: position_on(final_course_line, decision_station, -outwards_right * outer_half_width)
      point_d: position_on(extended_centreline, 0 ft, outwards_right * inner_half_width)
    value: hull(runway.threshold, point_d, point_c, point_b)

  evaluation_area:
    cite: Vol 3 2.11.1b
    says: The area widens evenly from k to E (formula 2-2c).
    report: true
    draw: area
    let:
      even: corridor(extended_centreline, [0 ft, surface_length], [inner_half_width, outer_half_width])
    cases:
      - when: is_offset
        cite: Vol 3 2.11.1c
        value: union(even, offset_side)
      - value: even

  origin_height:
    cite: Vol 3 2.11.1a
    says: The height above the threshold at which the slope starts (V offset).
    gives: ft
    value: max(glidepath.crossing_height - 50 ft, 0 ft)
    examples:
      - {given: {glidepath: {angle: 3 deg, crossing_height: 57 ft}}, expect: 7 ft}

  origin_distance:
    cite: Vol 3 2.11.1a
    says: The distance for which the surface is level before that (X offset).
    gives: ft
    value: max(40 ft - glidepath.crossing_height, 0 ft) / tan(glidepath.angle)
    examples:
      - {given: {glidepath: {angle: 3 deg, crossing_height: 35 ft}}, expect: 95.41 ft}

  sloping_elevation(out):
    cite: Vol 3 2.11.1d
    says: The elevation of the surface, which rises at two thirds of the glidepath angle (formula 2-3a).
    takes: {out: ft}
    gives: ft
    let:
      tilt: 2 * glidepath.angle / 3
      run: max(out - origin_distance, 0 ft)
      origin: runway.threshold_elevation + origin_height
    cases:
      - when: is_barometric
        reading: The formula for baro-VNAV is lost. The text calls its path curved, so that of 252c is taken.
        value: path_altitude(run, origin, tilt)
      - value: (earth_radius + origin) * cos(tilt) / cos(run / earth_radius * 1 rad + tilt) - earth_radius

  surface_elevation(position):
    cite: Vol 3 2.11.1d
    says: The elevation that an obstacle may reach. In the first 1,000 ft, one under an 80:1 slope is acceptable.
    reading: Only the end of d(2)(a) survives. The slope is that of TP 308, which prints the same paragraph.
    draw: surface
    gives: ft
    let:
      out: max(along(position, extended_centreline), 0 ft)
    value: max(sloping_elevation(out), runway.threshold_elevation + (out / 80 if out <= 1000 ft else 0 ft))

  raw_penetration(obstacle):
    cite: Vol 3 2.11.1d
    says: How far an obstacle rises through the surface. It is negative for one below.
    gives: ft
    value: assumed_top(obstacle) - surface_elevation(obstacle)

  candidates:
    cite: Vol 3 2.11.1d(2)(b)
    says: The worst terrain post, and each listed obstacle that the airport design standard does not permit.
    let:
      ground: highest(o in terrain(evaluation_area) where counts(o) by raw_penetration(o))
      listed: '[o for o in listed_obstacles(evaluation_area)]'
      kept: '[o for o in listed where not (o.id in acceptable_obstacles otherwise false)]'
    value: '[with_accuracy(o, "precision") for o in kept + if_applicable([ground], [])]'

  controlling_obstacle:
    cite: Vol 3 2.11
    says: The one that comes highest against the surface.
    report: true
    value: highest(o in candidates by raw_penetration(o))

  greatest_penetration:
    cite: Vol 3 2.11
    says: By how much it rises through. It is negative where all is clear.
    report: true
    gives: ft
    value: with_trees(raw_penetration(controlling_obstacle))

checks:
  qualification_surface_is_clear:
    cite: Vol 3 2.11
    says: Nothing penetrates the GQS. Flight Standards may accept a mitigation, which the study records as a waiver.
    must: count(candidates) == 0 or greatest_penetration <= 0 ft
    else: >-
      {controlling_obstacle} is {so_far(greatest_penetration)} through the GQS, so no approach with a glidepath is
      authorized.

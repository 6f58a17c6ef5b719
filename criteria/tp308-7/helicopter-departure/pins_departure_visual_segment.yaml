# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.6.11: the visual segment of a restricted helicopter departure.
study: departure
for: helicopter_departure
when: visual_segment

rules:
  visual_track:
    cite: Vol 2 8.6.11a(1)
    says: The line from the helipoint to the IDF.
    value: track_between(heliport.position, idf.position)

  reference_line:
    cite: Vol 2 8.6.11a(2)(a)
    says: The visual segment reference line (VSRL), 75 ft from the helipoint.
    reading: Its length is lost with the figures. It is 150 ft, or the width of the landing area if that is more.
    let:
      half: max(75 ft, heliport.width / 2 otherwise 0 ft)
    value: track_between(position_on(visual_track, 75 ft, -half), position_on(visual_track, 75 ft, half))

  visual_area:
    cite: Vol 2 8.6.11a(2)(b)
    says: From the ends of that line to 0.6 NM on each side of the IDF, square to the first course.
    report: true
    value: hull(reference_line, position_on(segment_1, 0 NM, -0.6 NM), position_on(segment_1, 0 NM, 0.6 NM))

  angle_to_idf:
    cite: Vol 2 8.6.11a(2)(c)
    says: The angle from the hover to the crossing altitude at the IDF.
    gives: deg
    value: atan((crossing_altitude - heliport.elevation - hover_height) / idf_distance)

  visual_angle:
    cite: Vol 2 8.6.11a(2)(c)
    says: The visual segment climb angle (VSCA).
    report: true
    gives: deg
    value: visual_climb_angle if given(visual_climb_angle) else angle_to_idf

  visual_gradient:
    cite: Vol 2 8.6.11b(1)
    says: The same climb as a gradient, for the chart.
    report: true
    gives: ft/NM
    value: round_up(tan(visual_angle), 1 ft/NM)

  visual_height_through(obstacle):
    cite: Vol 2 8.6.11a(2)(d)
    says: The surface rises a degree under the climb, and levels off under the crossing altitude by its clearance.
    gives: ft
    let:
      origin: heliport.elevation + max(hover_height - 5 ft, 0 ft)
      rising: origin + distance_to(obstacle, reference_line) * tan(so_far(visual_angle) - 1 deg)
    value: assumed_top(obstacle) - min(rising, so_far(crossing_altitude) - 250 ft - idf_adjustment)

  visual_obstacle:
    cite: Vol 2 8.6.11a(2)(d)
    says: The obstacle that rises farthest through that surface, or comes nearest to it.
    report: true
    value: >-
      raised_for_accuracy(highest(o in obstacles(visual_area) where counts(o) by visual_height_through(o)),
      "non-precision")

  visual_penetration:
    cite: Vol 2 8.6.11a(2)(d)
    says: By how much. Negative where the surface is clear.
    report: true
    gives: ft
    value: with_trees(visual_height_through(visual_obstacle))

  night_note:
    cite: Vol 2 8.6.11b(3)
    says: The note for the chart.
    report: true
    value: '"Procedure not authorized at night"'

checks:
  visual_segment_is_restricted:
    cite: Vol 2 8.6.11
    says: Only a restricted departure has a visual segment.
    must: restricted
    else: A general departure is flown to its IDF under VFR.

  turn_at_idf_is_allowed:
    cite: Vol 2 8.6.11a(1)
    says: The course changes by no more than 30 degrees at the IDF.
    must: abs(segment_1.start_bearing - visual_track.end_bearing) <= 30 deg
    else: The turn at the IDF is more than 30 degrees.

  visual_climb_is_within_limits:
    cite: Vol 2 8.6.11a(2)(c)
    says: The climb starts from 5 to 20 ft, reaches the crossing altitude by the IDF, and is at most 8.13 degrees.
    must: 5 ft <= hover_height <= 20 ft and angle_to_idf <= visual_angle <= 8.13 deg
    else: "The climb is {visual_angle} from {hover_height}, and the IDF needs {angle_to_idf}."

  visual_surface_is_clear:
    cite: Vol 2 8.6.11a(2)(d)
    says: Nothing rises through the surface.
    must: visual_penetration <= 0 ft
    else: >-
      {visual_obstacle} is {visual_penetration} through the surface. Remove it, or raise the climb angle or the hover.

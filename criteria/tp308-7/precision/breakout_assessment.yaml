# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 4: the parallel approach obstruction assessment of the study's own approach.
study: approach
for: procedure
when: given(simultaneous) and type == "ILS"

rules:
  breakout_sides:
    cite: Vol 3 App 4 2.2
    says: The side away from each NTZ, as 1 for the pilot's right and -1 for the left.
    reading: The middle one of three runways has an NTZ on both sides, so both are assessed.
    value: '[-1 for p in parallel_pairs where p.left.is_own] + [1 for p in parallel_pairs where p.right.is_own]'

  breakout_surfaces:
    cite: Vol 3 App 4 4.0
    says: Surface 1 and, on each such side, surfaces 2 and 3. Categories II and III add surface 4.
    subjects: true
    gives: list of breakout_surface
    let:
      numbers: '[2, 3, 4] if has_category_ii_minima else [2, 3]'
      words: '["left", "", "right"]'
    value: >-
      [breakout_surface(name = "breakout surface 1", surface_number = 1, side = 1)]
      + [breakout_surface(name = "breakout surface {n} {item(words, s + 2)}", surface_number = n, side = s)
      for s in breakout_sides for n in numbers]

  breakout_length:
    cite: Vol 3 App 4 4.1.1
    says: Surface 1 runs from the threshold to the glidepath intercept.
    reading: 4.1 says the farthest intercept, so that of any of the approaches is taken.
    gives: ft
    value: max(-f.fix_station for f in parallel_finals)

  localizer_distance:
    cite: Vol 3 App 4 2.1
    says: The distance D from the localizer antenna to the threshold.
    gives: ft
    value: >-
      distance(facility.position, runway.threshold) if facility.type in ["LOC", "LOC/DME"]
      else missing("the study's facility is not a localizer")

  localizer_course_width:
    cite: Vol 3 App 4 2.1
    says: The width of its course.
    gives: deg
    cases:
      - when: given(facility.course_width)
        value: facility.course_width
      - assumes: The study gives no course width, so it is taken as tailored, and as no less than 3 deg.
        value: max(tailored_course_width(localizer_distance), 3 deg)

  breakout_half_width(distance):
    cite: Vol 3 App 4 4.1.2
    says: The half-width of surface 1 at a distance before the threshold.
    reading: >-
      The two formulas differ where the course is not tailored. The wider is taken, which lowers the other surfaces.
    takes: {distance: ft}
    gives: ft
    let:
      splay: tan(localizer_course_width / 2)
    value: distance * splay + max(350 ft, localizer_distance * splay)

  breakout_elevation(distance):
    cite: Vol 3 App 4 4.1.3
    says: Its elevation, which is the glidepath's.
    reading: Beyond this approach's own intercept it stays level, as the aircraft does.
    takes: {distance: ft}
    gives: ft
    value: >-
      min(runway.threshold_elevation + glidepath.crossing_height + distance * tan(glidepath.angle), intercept_altitude)

  breakout_distance_at(elevation):
    cite: Vol 3 App 4 4.1.3
    says: The distance at which it rises to an elevation.
    takes: {elevation: ft}
    gives: ft
    value: (elevation - runway.threshold_elevation - glidepath.crossing_height) / tan(glidepath.angle)

  breakout_ceiling:
    cite: Vol 3 App 4 4.2.2
    says: Surfaces 2, 3 and 4 end 1,000 ft below the lowest of the MVA, the MSA and the MOCA.
    gives: ft
    value: simultaneous.lowest_safe_altitude - 1000 ft

checks:
  breakout_has_room:
    cite: Vol 3 App 4 4.2.2
    says: That elevation is above the start of the surfaces. Otherwise nothing would be assessed.
    must: breakout_ceiling > precision_zone_elevation + 100 ft
    else: A lowest safe altitude of {simultaneous.lowest_safe_altitude} leaves no breakout surface to assess.

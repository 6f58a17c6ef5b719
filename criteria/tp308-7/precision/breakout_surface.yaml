# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 4, 4.1 to 4.6: one breakout surface, and what penetrates it.
study: approach
for: breakout_surface
extends: searched_surface

rules:
  descent_stations:
    cite: Vol 3 App 4 4.2.1
    says: Surface 2 is as long as surface 1, while that is below the ceiling. Its edge bends where surface 1 levels.
    let:
      bend: clamp(breakout_distance_at(min(breakout_ceiling, intercept_altitude)), 1 ft, breakout_length)
    value: >-
      [0 ft, bend] + ([breakout_length] if breakout_ceiling > intercept_altitude and bend < breakout_length else [])

  start_distance:
    cite: Vol 3 App 4 4.3.1
    says: How far before the threshold surface 3 or 4 starts.
    gives: ft
    cases:
      - when: surface_number == 3
        value: breakout_distance_at(precision_zone_elevation + 200 ft)
      - cite: Vol 3 App 4 4.4.1
        value: breakout_distance_at(precision_zone_elevation + 100 ft)

  start_elevation:
    cite: Vol 3 App 4 4.3.3
    says: Its elevation there.
    gives: ft
    cases:
      - when: surface_number == 3
        says: Surface 3 starts 100 ft below surface 1.
        value: precision_zone_elevation + 100 ft
      - cite: Vol 3 App 4 4.4.3
        says: So does surface 4.
        reading: >-
          The text places surface 4 and gives it no height, and Figure A4-6 is lost. It is taken to start as far below
          surface 1 as surface 3 does, which is the lower of the two readings.
        value: precision_zone_elevation

  splay:
    cite: Vol 3 App 4 4.3.2
    says: The angle at which its edge leaves a line parallel to the runway.
    cases:
      - when: surface_number == 3
        value: 15 deg
      - cite: Vol 3 App 4 4.4.2
        value: 15 deg

  splay_line:
    cite: Vol 3 App 4 4.3.3
    says: That edge, the line CD, which rises at 40:1 to the ceiling.
    reading: Figures A4-5 and A4-6 are lost. Point C is taken on the edge of surface 1, which gives the lower surface.
    let:
      point_c: position_on(precision_course, start_distance, -side * breakout_half_width(start_distance))
      course: bearing_on(landing_centreline, along(point_c, landing_centreline)) + side * splay
    value: track_from(point_c, course, 40 * max(breakout_ceiling - start_elevation, 1 ft))

  evaluation_area:
    cite: Vol 3 App 4 4.0
    says: The ground under the surface.
    report: true
    draw: secondary
    let:
      ends: '[0 ft, breakout_length]'
      inner: '[-breakout_half_width(d) for d in descent_stations]'
      outer: >-
        [breakout_half_width(d) + 11 * max(breakout_ceiling - breakout_elevation(d), 0.1 ft) for d in descent_stations]
      point_e: position_on(splay_line, 0 ft, side * splay_line.length * 11 / 40)
    cases:
      - when: surface_number == 1
        cite: Vol 3 App 4 4.1
        value: corridor(precision_course, ends, [breakout_half_width(d) for d in ends])
      - when: surface_number == 2
        cite: Vol 3 App 4 4.2.2
        # The course is drawn outwards, so its left is the pilot's right.
        value: corridor(precision_course, descent_stations, outer if side > 0 else inner, inner if side > 0 else outer)
      - value: polygon(splay_line.start, splay_line.end, point_e)

  surface_elevation(position):
    cite: Vol 3 App 4 4.0
    says: The elevation of the surface over a position.
    draw: surface
    gives: ft
    let:
      out: max(distance_out(position), 0 ft)
      aside: max(abeam(position, precision_course) - breakout_half_width(out), 0 ft)
    cases:
      - when: surface_number == 1
        cite: Vol 3 App 4 4.1.3
        value: breakout_elevation(out)
      - when: surface_number == 2
        cite: Vol 3 App 4 4.2.2
        value: breakout_elevation(out) + aside / 11
      - cite: Vol 3 App 4 4.3.3
        value: start_elevation + max(along(position, splay_line), 0 ft) / 40 + abeam(position, splay_line) / 11

  is_left_out(obstacle):
    cite: Vol 3 App 4 4.5
    says: Every obstacle counts.
    value: "false"

  penetrations:
    cite: Vol 3 App 4 4.5
    says: Each listed obstacle that penetrates, and the worst terrain if it does, with its latitude and longitude.
    subjects: true
    value: '[breakout_penetration(name = "{name}: {obstacle_title(o)}", intruder = o) for o in intruders]'

  controlling_obstacle:
    replaces: true
    cite: Vol 3 App 4 2.5
    says: The obstacle that penetrates most.
    report: true

checks:
  breakout_surface_is_clear:
    cite: Vol 3 App 4 4.6
    says: What penetrates is removed where it can be.
    should: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} is {so_far(greatest_penetration)} through the surface."

  breakout_penetrations_are_mitigated:
    cite: Vol 3 App 4 4.6
    says: Otherwise controllers have rules to avoid it, and many penetrations need a risk assessment.
    when: count(penetrations) > 0
    judgement: simultaneous.breakout_mitigation
    else: >-
      Remove what penetrates, or record the air traffic rules, radar mapping and any risk assessment that allow for it.

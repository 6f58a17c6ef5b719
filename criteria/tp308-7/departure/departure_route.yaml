# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1203 and 1206: a departure route on ground navaids.
study: departure
for: route
module: departure_route
when: given(runway) and not rnav
extends:
  - departure_climb
  - departure_route_legs
  - departure_fix_error
  - departure_section_1
  - departure_section_2
  - departure_later_legs
  - departure_later_intercepts
  - departure_en_route_width
  - departure_hold

rules:
  route_is_covered:
    cite: Vol 1 1203
    says: Criteria for this route exist.
    value: "true"

  beyond_section_1:
    cite: Vol 1 1203
    says: The areas that follow section 1.
    let:
      en_route: '[later_en_route_area(l, false) for l in legs_under_the_surface]'
    cases:
      - when: construction != "straight"
        value: '[turning_area, first_en_route_area(false)] + later_areas + en_route'
      - value: later_areas + en_route

  route_area:
    cite: Vol 1 1203
    says: The whole departure area.
    value: union([section_1_area] + beyond_section_1)

  section_2:
    cite: Vol 1 1203b(2)(b)
    says: All that follows section 1, under a surface that rises by the straight distance from the dividing line.
    value: >-
      departure_section(name = "{name} section 2", ground = without(route_area, section_1_area),
      der_elevation = der_elevation, origins = dividing_lines, route_area = route_area, der_line = der_line)

  sections:
    cite: Vol 1 1203
    says: The sections of the route.
    subjects: true
    value: ([section_1, section_2] if count(beyond_section_1) > 0 else [section_1]) + secondary_sections

  flight_track:
    cite: Vol 1 1203
    says: The nominal track.
    report: true
    draw: profile
    let:
      turn: '[] if construction == "straight" else [nominal_turn, departure_course]'
    value: >-
      joined([stretch(initial_track, 0 NM, section_1_length)] + turn + [later_track(l) for l in legs_under_the_surface])

  reaches_en_route:
    cite: Vol 1 1206
    says: Whether the surface reaches the en route altitude on the legs that are assessed.
    value: surface_at_end >= en_route_altitude or (applies(hold_leg) and hold_leads_to_en_route)

  as_far_as_assessed(height):
    replaces: true
    cite: Vol 1 1206
    says: Where the assessed legs end under the en route altitude, what lies beyond may need more.
    takes: {height: ft}
    cases:
      - when: applies(hold_leg) and not given(hold_leg.holding_study)
        value: at_least(height, "the climb in the hold at {hold_leg.fix} has no holding_study")
      - when: reaches_en_route
        value: height
      - value: >-
          at_least(height, "the courses of {name} end with the surface at {surface_at_end}, under the en route
          altitude")

checks:
  route_has_guidance_in_time:
    cite: Vol 1 1203
    says: Course guidance is acquired within 10 NM of the DER, or within 5 NM of the end of a turn.
    let:
      from_der: opening_run if applies(straight_leg) else section_1_length
      intercepts: '[l for l in legs_under_the_surface + legs_climbed_after_hold where follows_heading(l)]'
    must: >-
      from_der <= 10 NM and (construction == "straight" or unguided_run <= 5 NM)
      and all(distance(turn_to_heading(l).end, whole_track(l).start) <= 5 NM for l in intercepts)
    else: The route goes too far without course guidance.

  opening_climb_is_simple:
    cite: Vol 1 1203c
    says: Section 1 is drawn for the last leg of the opening climb, so those before it must stay inside that area.
    when: count(climb_legs) > 0
    let:
      bearings: '[take_off_run.end_bearing, last(climb_legs).coded_bearing]'
      is_covered: >-
        all(l.path in ["CA", "VA", "FA"] and any(abs(l.coded_bearing - b) <= 2 deg for b in bearings)
        for l in climb_legs where l != last(climb_legs))
    must: is_covered or not_assessed("the opening climb changes its heading, or passes a fix, before its last leg")
    else: The opening climb is not assessed.

  courses_run_through_their_navaids:
    cite: Vol 1 1203
    says: A navaid guides only a course that runs to it or from it.
    each: >-
      guided in distinct(if_applicable([straight_leg], []) + [first_guided_leg] + legs_under_the_surface
      + legs_climbed_after_hold)
    must: has_even_width(guided) or abeam(guided.guiding_navaid.position, line_of(guided)) <= 0.5 NM
    else: "The {guided.path} leg at {guided.fix} does not run to or from {guided.guiding_navaid}."

  en_route_altitude_has_its_clearance:
    cite: Vol 1 203c
    says: The surface is applied until the en route clearance is reached.
    let:
      need: en_route_need(highest(o in obstacles(route_area) where counts(o) by en_route_need(o)))
    should: en_route_altitude >= need
    else: "En route flight over the whole area needs {need}, and the route ends at {en_route_altitude}."

  climb_is_not_held_down:
    cite: Vol 1 1205
    says: The surface supposes an unbroken climb.
    when: any(l.highest_altitude < en_route_altitude otherwise false for l in legs)
    must: not_assessed("a leg has a highest altitude under the en route altitude, and level flight is not assessed")
    else: The climb is held down.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 4.0, 6.8.3 and 6.9.1: missed approach section 1, the inner approach obstacle free zone and the
# approach light plane.
study: approach
for: low_visibility_surface
extends: searched_surface

rules:
  evaluation_area:
    cite: Vol 3 App 1 6.9.1
    says: The ground under the surface.
    report: true
    draw: area
    cases:
      - when: part == "A"
        value: touchdown_area
      - when: part == "A1"
        value: a1_area
      - when: part == "sides"
        value: without(category_ii_section_1_area, union(touchdown_area, a1_area))
      - cite: Vol 3 App 1 4.0
        reading: >-
          Figure 3 is lost, and the text leaves these two planes to the aerodrome standards. The study gives them.
        value: >-
          corridor(landing_centreline, [-plane.start - plane.length, -plane.start], [plane.width / 2, plane.width / 2])

  elevation_at(distance, offset):
    cite: Vol 3 App 1 6.9.1
    says: The elevation h of the surface, at X and Y. Past surface A it is the higher of A1 and the side surface.
    takes: {distance: ft, offset: ft}
    gives: ft
    let:
      run: max(distance - touchdown_area_end, 0 ft)
      a1: special_rise(run, touchdown_end_elevation) if part == "A1" else run / 40
    cases:
      - when: part in ["free-zone", "light-plane"]
        cite: Vol 3 App 1 4.0
        value: runway.threshold_elevation + max(-distance - plane.start, 0 ft) * plane.slope
      - value: >-
          centreline_elevation(min(distance, touchdown_area_end))
          + max(side_surface_height(offset - category_ii_widening), a1)

  surface_elevation(position):
    cite: Vol 3 App 1 6.9.1
    says: That elevation over a position.
    draw: surface
    gives: ft
    value: elevation_at(along(position, landing_centreline), abeam(position, landing_centreline))

  surface_over(obstacle):
    cite: Vol 3 App 1 6.9.1
    says: The surface that an obstacle is under. Near an edge it is the stricter one that its accuracy allows.
    gives: text
    let:
      doubt: precision_sideways_doubt(obstacle)
      run: along(obstacle, landing_centreline) + doubt - touchdown_area_end
      offset: abeam(obstacle, landing_centreline) - doubt - category_ii_widening
    cases:
      - {when: part == "free-zone", value: '"inner approach OFZ"'}
      - {when: part == "light-plane", value: '"approach light plane"'}
      - {when: part == "A1" or run / 40 > side_surface_height(offset), value: '"A1"'}
      - {when: part == "A" or offset < 200 ft, value: '"A"'}
      - {when: offset <= 400 ft, value: '"B"'}
      - {when: offset <= 600 ft, value: '"C"'}
      - value: '"D"'

  is_left_out(obstacle):
    cite: Vol 3 App 1 2.0
    says: An acceptable obstacle changes no minima.
    value: count(aerodrome_objects) > 0 and is_accepted_in(obstacle, surface_over(obstacle))

  intruders:
    replaces: true
    cite: Vol 1 216b
    says: Those that penetrate. One through A1 at 40:1 keeps its allowance for accuracy under a steeper A1.
    let:
      through_40_to_1: >-
        [o for o in suspects where assumed_top(o) > touchdown_end_elevation
        + (along(o, landing_centreline) - touchdown_area_end) / 40]
        if part == "A1" and given(missed_approach_climb) else []
      adjusted: '[low_visibility_penetration(name = obstacle_title(o), intruder = o) for o in through_40_to_1]'
    value: >-
      distinct([o for o in suspects where so_far(raw_penetration(o)) > 0 ft]
      + [p.intruder for p in adjusted where so_far(p.penetration) > 0 ft])

  penetrations:
    cite: Vol 3 App 1 6.9.1
    says: Each listed obstacle that penetrates, and the worst terrain if it does.
    subjects: true
    value: '[low_visibility_penetration(name = "{name}: {obstacle_title(o)}", intruder = o) for o in intruders]'

checks:
  a1_is_clear:
    cite: Vol 3 App 1 6.9.1
    says: Nothing penetrates surface A1. Only a special procedure may steepen it with a climb gradient.
    when: part == "A1"
    must: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} is {so_far(greatest_penetration)} through surface A1."

  light_plane_is_clear:
    cite: Vol 3 App 1 4.0
    says: Nothing penetrates the approach light plane or the inner approach obstacle free zone.
    when: part in ["free-zone", "light-plane"] and has_category_ii_minima
    should: greatest_penetration <= 0 ft
    else: >-
      {controlling_obstacle} is {so_far(greatest_penetration)} through it, and raises the minima until it is removed.

  category_i_plane_is_clear:
    cite: Vol 3 App 1 4.0
    says: The same for category I, which has no higher minima for such an obstacle.
    when: not has_category_ii_minima
    must: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} is {so_far(greatest_penetration)} through it. Remove or lower it."

  touchdown_surfaces_are_clear:
    cite: Vol 3 App 1 6.8
    says: The lowest minima need surfaces A, B, C and D to be clear.
    when: part in ["A", "sides"]
    should: greatest_penetration <= 0 ft
    else: "{controlling_obstacle} is {so_far(greatest_penetration)} through it, and restricts the minima."

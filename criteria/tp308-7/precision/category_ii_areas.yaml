# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 6.9: the areas of a category II or III approach, and the subjects that search them.
study: approach
for: procedure
when: type == "ILS" and has_category_ii_minima

rules:
  category_ii_widening:
    cite: Vol 3 App 1 6.9.1
    says: The widening k at this airport.
    gives: ft
    value: widening_for_elevation(airport.elevation)

  touchdown_area_end:
    cite: Vol 3 App 1 6.9.1
    says: Surface A ends this far past the threshold.
    value: 3000 ft

  touchdown_end_elevation:
    cite: Vol 3 App 1 6.9.1
    says: The elevation f of the centreline there.
    gives: ft
    value: centreline_elevation(touchdown_area_end)

  a1_end:
    cite: Vol 3 App 1 6.9.1
    says: Section 1 is 9,200 ft long, from the end of the final surfaces 200 ft before the threshold.
    value: 9200 ft - 200 ft

  a1_end_half_width:
    cite: Vol 3 App 1 6.9.2a
    says: Its half-width at the end.
    gives: ft
    value: 1200 ft + category_ii_widening

  category_ii_section_1_area:
    cite: Vol 3 App 1 6.9.1
    says: All of section 1.
    reading: Figure 5 is lost. Surface D is taken out to that half-width all along, where it is 150 ft high.
    value: corridor(landing_centreline, [-200 ft, a1_end], [a1_end_half_width, a1_end_half_width])

  touchdown_area:
    cite: Vol 3 App 1 6.9.1
    says: The ground under surface A.
    let:
      half_width: 200 ft + category_ii_widening
    value: corridor(landing_centreline, [-200 ft, touchdown_area_end], [half_width, half_width])

  a1_area:
    cite: Vol 3 App 1 6.9.1
    says: The ground where A1 is higher than the side surfaces.
    let:
      edges: '[200 ft, 400 ft, 600 ft, 1200 ft]'
    value: >-
      corridor(landing_centreline, [touchdown_area_end + 40 * side_surface_height(y) for y in edges],
      [y + category_ii_widening for y in edges])

  special_rise(run, start_altitude):
    cite: Vol 3 App 1 6.9.2c
    says: >-
      The rise of a 40:1 surface, under an aircraft that starts at an altitude. Only a special procedure may steepen it.
    takes: {run: ft, start_altitude: ft}
    gives: ft
    let:
      climb: missed_approach_climb
      steep_run: max(climb.up_to - start_altitude, 0 ft) / climb.gradient
    cases:
      - when: restricted_use and given(climb)
        value: run / 40 + min(run, steep_run) * max(0.76 * climb.gradient - 1 / 40, 0)
      - value: run / 40

  category_ii_section_1:
    cite: Vol 3 App 1 6.9.1
    says: The surfaces of section 1.
    subjects: true
    value: >-
      [low_visibility_surface(name = "surface A", part = "A"),
      low_visibility_surface(name = "surfaces B, C and D", part = "sides"),
      low_visibility_surface(name = "surface A1", part = "A1")]

  category_ii_surfaces:
    cite: Vol 3 App 1 6.8
    says: Those, and the planes before the threshold.
    value: category_ii_section_1 + threshold_planes

  category_ii_section_2(category):
    cite: Vol 3 App 1 6.9.2
    says: Section 2 for one aircraft category. It does not move with the DA.
    value: >-
      missed_approach_segment(name = "category II missed approach {category}", line = "ILS-CAT-II", category = category,
      start_altitude = precision_zone_elevation + 100 ft)

  category_ii_missed_approaches:
    cite: Vol 3 App 1 6.9.2
    says: That section for each category that has these minima.
    subjects: true
    gives: list of missed_approach_segment
    value: >-
      [category_ii_section_2(c) for c in distinct([l.category for l in low_visibility_lines])
      where given(missed_approach)]

  low_visibility_lines:
    cite: Vol 3 App 1 6.7
    says: The category II and III lines that the study names under `minima`.
    subjects: true
    gives: list of line_of_minima
    value: >-
      [line_of_minima(name = "ILS CAT II {c}", line = "ILS-CAT-II", category = c)
      for c in categories where count(minima_stated_for("ILS-CAT-II", c)) > 0]
      + [line_of_minima(name = "ILS CAT III {c}", line = "ILS-CAT-III", category = c)
      for c in categories where count(minima_stated_for("ILS-CAT-III", c)) > 0]

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 6.5 to 6.8 and 7.2: the category II and III lines of minima.
study: approach
for: line_of_minima
when: line in ["ILS-CAT-II", "ILS-CAT-III"]

rules:
  runway_penetrations:
    cite: Vol 3 App 1 6.8
    says: What penetrates the surfaces by the runway.
    value: '[p for s in category_ii_surfaces for p in s.penetrations]'

  section_2_penetration:
    cite: Vol 3 App 1 6.9.2c
    says: The most by which anything rises through section 2.
    gives: ft
    let:
      depth: category_ii_section_2(category).greatest_penetration
    cases:
      - when: assessed(depth) otherwise false
        value: depth
      - value: at_least(0 ft, "section 2 of the missed approach is incomplete or not assessed")

  category_i_is_unrestricted:
    cite: Vol 3 App 1 6.5
    says: Whether the category I approach reaches a height of 200 ft, which with its lights gives the least visibility.
    value: >-
      category in precision_categories and authorized(required_da(category))
      and so_far(required_da(category)) <= round_up(precision_zone_elevation + 200 ft, 1 ft)
      and all(count(s.penetrations) == 0 for s in precision_qualification_surfaces)

  bar:
    cite: Vol 3 App 1 6.8
    says: Why there can be no category II minima, if there is a reason.
    gives: text
    cases:
      - when: precision_is_offset
        cite: Vol 3 App 1 6.5
        value: '"the course is not along the runway centreline"'
      - when: any(p.surface != "Y" for p in precision_final_segment.counted_penetrations)
        cite: Vol 3 App 1 6.8.2
        value: '"the W or X surface is penetrated"'
      - when: any(p.surface == "A1" for p in runway_penetrations)
        cite: Vol 3 App 1 6.9.1
        value: '"surface A1 is penetrated"'
      - when: so_far(section_2_penetration) > 0 ft
        cite: Vol 3 App 1 6.9.2c
        value: '"section 2 of the missed approach is penetrated"'
      - when: given(missed_approach_climb) and not restricted_use
        cite: Vol 3 App 1 6.9.2c
        value: '"only a special procedure may require a climb gradient"'
      - when: not category_i_is_unrestricted
        cite: Vol 3 App 1 6.5
        value: '"the category I approach does not reach a height of 200 ft"'
      - when: not all(authorized(p.clearing_range) for p in runway_penetrations)
        value: '"the adjusted height is 200 ft or more"'
      - value: not_applicable()

  on_all_surfaces(figure):
    cite: Vol 3 App 1 6.8
    says: A figure that rests on all those searches. It is a lower bound where one of them lacks data.
    takes: {figure: ft}
    gives: ft
    let:
      searches: >-
        [s.greatest_penetration for s in category_ii_surfaces] + [section_2_penetration, required_da(category)]
      searched: as_sure_as(figure, sum(searches))
    cases:
      - when: applies(bar)
        value: not_authorized(bar)
      - when: under_volume_5
        value: not_assessed("Volume 5 has no category II or III criteria for helicopters")
      - when: not given(runway.approach_light_plane)
        value: at_least(searched, "the study does not give the runway's approach_light_plane")
      - when: not given(runway.inner_approach_zone) and (runway.free_zone_penetrated otherwise true)
        value: at_least(searched, "the study gives no inner_approach_zone, and does not say that the zone is clear")
      - value: searched

  minimum_altitude:
    cite: Vol 3 App 1 6.8
    says: The lowest DA, which is 100 ft above the touchdown zone unless an obstacle raises it.
    report: true
    minimum: true
    gives: ft
    let:
      lowest_da: round_up(precision_zone_elevation + 100 ft, 1 ft)
    cases:
      - when: line == "ILS-CAT-III"
        cite: Vol 3 App 1 7.2
        value: not_applicable("category III minima are a runway visual range alone")
      - value: on_all_surfaces(max([lowest_da] + [p.clearing_altitude for p in runway_penetrations]))

  range_for_class:
    cite: Vol 3 App 1 7.2
    says: The least category III range for the class of the ILS.
    gives: ft
    cases:
      - when: ils_class.performance != "III" or ils_class.course_to not in ["D", "E"] or ils_class.integrity < 3
        value: not_authorized("category III needs an ILS of class III/D/3 or better")
      - when: ils_class.course_to == "D"
        cite: Vol 3 App 1 7.2.1
        value: 700 ft
      - when: ils_class.integrity < 4
        cite: Vol 3 App 1 7.2.2
        value: 600 ft
      - cite: Vol 3 App 1 7.2.3
        reading: Class III/E/4 may go below 600 ft, and no figure is given. Volume 1, Table 3-1 stops at 600 ft.
        value: 600 ft
    examples:
      - {given: {line: ILS-CAT-III, ils_class: {performance: III, course_to: D, integrity: 4}}, expect: 700 ft}
      - {given: {line: ILS-CAT-III, ils_class: {performance: III, course_to: E, integrity: 3}}, expect: 600 ft}
      - {given: {line: ILS-CAT-III, ils_class: {performance: III, course_to: E, integrity: 4}}, expect: 600 ft}
      - {given: {line: ILS-CAT-III, ils_class: {performance: III, course_to: T, integrity: 4}}, expect: not authorized}

  low_visibility_range:
    cite: Vol 3 App 1 6.7
    says: The least runway visual range, for the line's height and for each penetration.
    gives: ft
    cases:
      - when: applies(bar)
        value: not_authorized(bar)
      - when: line == "ILS-CAT-II"
        value: >-
          on_all_surfaces(max([category_ii_range(so_far(height))] + [p.clearing_range for p in runway_penetrations]))
      - when: count(runway_penetrations) > 0 or given(missed_approach_climb)
        cite: Vol 3 App 1 7.2
        value: not_assessed("category II is restricted, so category III minima need a collision risk analysis")
      - cite: Vol 3 App 1 7.2
        value: on_all_surfaces(range_for_class)

  radio_altimeter_height:
    cite: Vol 3 App 1 6.7.1
    says: The height of the DA above the ground under the DA point, raised to a whole foot.
    when: line == "ILS-CAT-II" and is_published
    report: true
    gives: ft
    let:
      out: decision_distance(so_far(published_altitude))
      points: sorted(p in runway.approach_profile by p.distance)
      ground: interpolate(out, [p.distance for p in points], [p.elevation for p in points])
    cases:
      - when: any(p.distance <= out for p in points) and any(p.distance >= out for p in points)
        value: round_up(published_altitude - ground, 1 ft)
      - says: A terrain cell is too coarse to set a radio altimeter by.
        value: missing("the runway's approach_profile does not give the ground {out} before the threshold")

  rollout_note:
    cite: Vol 3 App 1 7.2.1
    says: The chart's note where the course does not hold to the end of the runway.
    when: line == "ILS-CAT-III" and ils_class.course_to == "D"
    report: true
    value: '"Localizer not suitable for Electronic Rollout Guidance."'

checks:
  low_visibility_line_is_authorized:
    cite: Vol 3 App 1 6.8
    says: Nothing forbids the line that the study asks for.
    must: not applies(bar)
    else: There are no category II or III minima, because {bar}.

  height_is_of_category_ii:
    cite: Vol 3 App 1 6.8
    says: A decision height of 200 ft or more is a category I line.
    when: line == "ILS-CAT-II" and applies(stated_altitude)
    must: height < 200 ft
    else: A height of {height} belongs to category I.

  class_suits_category_iii:
    cite: Vol 3 App 1 7.2
    says: The ILS is of a class that has category III minima.
    when: line == "ILS-CAT-III"
    must: authorized(range_for_class)
    else: Category III needs an ILS of class III/D/3 or better.

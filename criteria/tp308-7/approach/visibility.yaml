# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 330 to 343: the visibility of every line of minima.
study: approach
for: line_of_minima

rules:
  visibility_for_height(height):
    cite: Vol 1 331
    says: The standard visibility for a HAT or an HAA (Table 3-2).
    takes: {height: ft}
    table:
      rows_by: height
      rows:
        below 250 ft: not authorized
        250 ft to 347 ft: 1 SM
        above 347 ft to 434 ft: 1.25 SM
        above 434 ft to 521 ft: 1.5 SM
        above 521 ft to 608 ft: 1.75 SM
        above 608 ft to 695 ft: 2 SM
        above 695 ft to 782 ft: 2.25 SM
        above 782 ft to 869 ft: 2.5 SM
        above 869 ft to 956 ft: 2.75 SM
        above 956 ft: 3 SM
    examples:
      - {given: {height: 347 ft}, expect: 1.00 SM}
      - {given: {height: 348 ft}, expect: 1.25 SM}
      - {given: {height: 956 ft}, expect: 2.75 SM}
      - {given: {height: 957 ft}, expect: 3.00 SM}

  standard_visibility:
    cite: Vol 1 350
    says: The least visibility in Table 3-1, for all but a precision line below 250 ft.
    gives: SM
    cases:
      - when: line == "circling"
        cite: Vol 1 351
        value: 1.5 SM if category in ["A", "B"] else 2 SM
      - value: 1 SM

  distance_short_of_threshold:
    cite: Vol 1 330c(2)
    says: How far from the threshold the missed approach starts, where it starts before it.
    gives: SM
    let:
      thresholds: '[runway.threshold] if given(runway) else [r.threshold for r in runways]'
      nearest: lowest(t in thresholds by distance(t, missed_approach_point))
      on_glidepath: published_altitude - runway.threshold_elevation - glidepath.crossing_height
    cases:
      - when: has_decision_altitude
        reading: With a glidepath, the missed approach point is where the glidepath comes down to the DA.
        value: max(on_glidepath, 0 ft) / tan(glidepath.angle)
      - when: count(thresholds) == 0
        value: missing("the study lists no runways")
      - when: along(nearest, final_track) > final_track.length
        reading: An approach that names no runway is measured to the nearest threshold.
        value: distance(missed_approach_point, nearest)
      - value: 0 SM
    examples:
      - says: 390 ft at 3 degrees takes 7,442 ft.
        given: {line: ILS, published_altitude: 540 ft, glidepath: {angle: 3 deg, crossing_height: 50 ft}, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, threshold_elevation: 100 ft}}}
        expect: 1.409 SM

  visibility_without_lights:
    cite: Vol 1 330c
    says: The greatest of the table's visibility, that distance, and the standard.
    reading: The distance is raised to the next quarter of a mile, the step of Table 3-2.
    gives: SM
    value: max(visibility_for_height(height), round_up(distance_short_of_threshold, 0.25 SM), standard_visibility)
    examples:
      - {given: {line: LNAV, height: 400 ft, distance_short_of_threshold: 1.25 SM}, expect: 1.25 SM}
      - {given: {line: LNAV, height: 400 ft, distance_short_of_threshold: 1.26 SM}, expect: 1.50 SM}
      - {given: {line: circling, category: C, height: 500 ft, distance_short_of_threshold: 0 SM}, expect: 2.00 SM}

  light_credit:
    cite: Vol 1 343
    says: What approach lights take off. Circling gets no credit.
    gives: SM
    cases:
      - when: line == "circling"
        value: 0 SM
      - when: line in ["LPV", "LNAV/VNAV", "RNP"] and (runway.free_zone_penetrated otherwise false)
        cite: Vol 2 7.1.42
        value: 0 SM
      - when: not given(runway.approach_lights)
        assumes: The study does not state the runway's approach lights, so they earn no credit.
        value: 0 SM
      - value: 0.5 SM if has_credited_lights else 0 SM
    examples:
      - given: {line: RNP, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, free_zone_penetrated: true, approach_lights: MALSR}}}
        expect: 0.0 SM

  own_visibility:
    cite: Vol 1 343
    says: The visibility with that credit, which never takes it below the standard.
    gives: SM
    value: max(visibility_without_lights - light_credit, standard_visibility)
    examples:
      - {given: {line: LNAV, visibility_without_lights: 1.75 SM, light_credit: 0.5 SM}, expect: 1.25 SM}
      - {given: {line: LNAV, visibility_without_lights: 1.25 SM, light_credit: 0.5 SM}, expect: 1.00 SM}

  visibility:
    cite: Vol 1 330
    says: The least visibility that may be published with the line's altitude.
    report: true
    minimum: true
    gives: SM
    let:
      straight_in: main_line(category)
      stated_straight_in: >-
        [m.visibility for m in minima
        where m.line != "circling" and given(m.visibility) and (category in m.categories otherwise true)]
    cases:
      - when: line == "ILS-CAT-III" or (line == "ILS-CAT-II" and so_far(height) < 200 ft)
        cite: Vol 1 332
        value: not_applicable("these minima are given as a runway visual range alone")
      - when: has_decision_altitude and so_far(height) < 250 ft
        cite: Vol 1 332
        says: Table 3-3, which rests on the lights. Without them Table 3-1 asks a whole mile. 330c(2) holds too.
        value: >-
          max(0.5 SM if height < 250 ft and light_credit > 0 SM else 1 SM,
          round_up(distance_short_of_threshold, 0.25 SM) - light_credit)
      - when: line != "circling"
        value: own_visibility
      - when: given(runway) and assessed(straight_in.is_published) and straight_in.is_published
        cite: Vol 1 330e
        says: Circling is never lower than straight-in.
        value: max([own_visibility, straight_in.visibility] + stated_straight_in)
      - cite: Vol 1 330d
        value: max([own_visibility] + stated_straight_in)
    examples:
      - {given: {line: ILS, height: 249 ft, light_credit: 0.5 SM, distance_short_of_threshold: 0.7 SM}, expect: 0.50 SM}
      - {given: {line: ILS, height: 249 ft, light_credit: 0.5 SM, distance_short_of_threshold: 1.1 SM}, expect: 0.75 SM}
      - {given: {line: ILS, height: 200 ft, light_credit: 0 SM, distance_short_of_threshold: 0.5 SM}, expect: 1.00 SM}
      - {given: {line: ILS, height: 440 ft, light_credit: 0.5 SM, distance_short_of_threshold: 1.4 SM}, expect: 1.00 SM}
      - {given: {line: ILS-CAT-II, height: 100 ft}, expect: not applicable}

  comparable_range(visibility):
    cite: Vol 1 335
    says: The runway visual range that stands for a ground visibility (Table 3-4). None stands for more than a mile.
    takes: {visibility: SM}
    table:
      rows_by: visibility
      rows:
        up to 0.25 SM: 1200 ft
        above 0.25 SM to 0.5 SM: 2600 ft
        above 0.5 SM to 0.75 SM: 4000 ft
        above 0.75 SM to 1 SM: 5000 ft
        above 1 SM: not authorized
    examples:
      - {given: {visibility: 0.75 SM}, expect: 4000 ft}

  runway_visual_range:
    cite: Vol 1 335
    says: The least runway visual range (RVR), where the line may have one.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: line == "ILS-CAT-III"
        cite: Vol 1 350
        value: max(600 ft, low_visibility_range)
      - when: line == "ILS-CAT-II" and so_far(height) < 200 ft
        cite: Vol 1 332
        value: max(1200 ft, low_visibility_range)
      - when: line == "circling" or not is_published or so_far(visibility) > 1 SM
        value: not_applicable("the tables give no runway visual range for this line")
      - value: comparable_range(visibility)
    examples:
      - {given: {line: ILS-CAT-III, low_visibility_range: 600 ft}, expect: 600 ft}
      - {given: {line: ILS-CAT-II, height: 140 ft, low_visibility_range: 1200 ft}, expect: 1200 ft}
      - {given: {line: ILS, is_published: true, visibility: 0.5 SM}, expect: 2600 ft}

checks:
  stated_visibility_is_enough:
    cite: Vol 1 330c
    says: The stated visibility is not below the least.
    each: stated in [m for m in stated_entries where given(m.visibility)]
    must: stated.visibility >= visibility
    else: A visibility of {stated.visibility} is below the least of {visibility}.

  stated_range_is_enough:
    cite: Vol 1 335
    says: The stated runway visual range is not below the least.
    each: stated in [m for m in stated_entries where given(m.rvr)]
    must: applies(runway_visual_range) and stated.rvr >= runway_visual_range
    else: An RVR of {stated.rvr} is too low, or the tables give none for this line.

  stated_range_is_rounded:
    cite: Vol 1 210c(3)
    says: A runway visual range goes in steps of 200 ft up to 3,000 ft, and of 500 ft above that.
    each: stated in [m for m in stated_entries where given(m.rvr)]
    let:
      step: 200 ft if stated.rvr <= 3000 ft else 500 ft
    must: round_up(stated.rvr, step) == round_down(stated.rvr, step)
    else: An RVR of {stated.rvr} is not a multiple of {step}.

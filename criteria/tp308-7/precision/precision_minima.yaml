# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.1, 3.3 and 3.7 to 3.9: the decision altitude of each category, and the subjects that depend on it.
study: approach
for: procedure
when: type in ["ILS", "PAR"]

rules:
  precision_line:
    cite: Vol 3 3.7
    says: The line of minima of this approach.
    gives: minima_line
    value: '"PAR" if type == "PAR" else "ILS"'

  precision_lines:
    cite: Vol 3 3.7
    says: That line for each category.
    subjects: true
    value: '[main_line(c) for c in categories]'

  precision_categories:
    cite: Vol 1 323a
    says: The categories for which the glidepath is authorized.
    value: '[c for c in categories where authorized(lowest_height(precision_line, c))]'

  da_adjustments:
    cite: Vol 1 323c
    says: What is added to the DA for a remote altimeter setting and for precipitous terrain.
    reading: The aircraft may really be lower by so much, so the missed approach surfaces start from the DA without it.
    gives: ft
    value: final_altimeter_adjustment + last(final_legs).precipitous_addition

  precision_floor(category):
    cite: Vol 3 3.7
    says: The DA at the least height above the touchdown zone.
    gives: ft
    cases:
      - when: precision_is_offset
        cite: Vol 3 3.1
        value: precision_zone_elevation + max(lowest_height(precision_line, category) + parallel_offset_addition, 250 ft)
      - when: type == "PAR"
        cite: Vol 1 10.1.3b(2)
        value: precision_zone_elevation + lowest_height("PAR", category)
      - cite: Vol 3 1.2.13
        value: precision_zone_elevation + lowest_height("ILS", category)

  precision_final_segment:
    cite: Vol 3 3.0
    says: The segment that holds the final surfaces.
    value: last([s for s in segments where s.phase == "final"])

  da_for_final(category):
    cite: Vol 3 3.8.4
    says: The lowest DA that the least height and the final surfaces allow.
    gives: ft
    value: round_up(max(precision_floor(category), precision_final_segment.minimum_altitude) + da_adjustments, 1 ft)

  section_1_from(altitude):
    cite: Vol 3 3.9.1
    says: Section 1 of the missed approach from a DA. It is the same for every category.
    takes: {altitude: ft}
    value: initial_climb(name = "missed approach section 1 from {altitude}", decision_altitude = altitude)

  section_2_from(category, altitude):
    cite: Vol 3 3.9.1d
    says: Section 2, for one category.
    takes: {altitude: ft}
    value: >-
      missed_approach_segment(name = "missed approach {category}", line = precision_line, category = category,
      start_altitude = altitude)

  section_2_is_known(category, altitude):
    cite: Vol 3 3.9
    says: Whether the study has a missed approach that can be assessed.
    takes: {altitude: ft}
    value: assessed(section_2_from(category, altitude).greatest_penetration) otherwise false

  missed_penetration(category, altitude):
    cite: Vol 3 3.9
    says: The most by which anything rises through the missed approach surfaces from a DA.
    takes: {altitude: ft}
    gives: ft
    let:
      in_section_1: section_1_from(altitude).greatest_penetration
    cases:
      - when: section_2_is_known(category, altitude)
        value: max(in_section_1, section_2_from(category, altitude).greatest_penetration)
      - value: at_least(in_section_1, "section 2 of the missed approach is incomplete or not assessed")

  next_da_to_try(category, altitude, first_altitude):
    cite: Vol 1 216b(1)
    says: A DA that should clear what penetrates from this one. The steps grow, so that there are few of them.
    takes: {altitude: ft, first_altitude: ft}
    gives: ft
    let:
      section_2: section_2_from(category, altitude)
      least_step: (altitude - first_altitude) / 10
    cases:
      - when: altitude >= intercept_altitude
        value: altitude
      - when: count(section_1_from(altitude).penetrations) > 0
        value: so_far(section_1_from(altitude).minimum_altitude)
      - when: section_2_is_known(category, altitude) and count(section_2.penetrations) > 0
        value: min(round_up(altitude + max(section_2.estimated_raise, least_step), 1 ft), intercept_altitude)
      - when: penetration_by_accuracy(category, altitude) > 0 ft
        value: >-
          min(round_up(altitude + max(penetration_by_accuracy(category, altitude), least_step), 1 ft),
          intercept_altitude)
      - value: altitude

  clear_da_from(category, first_altitude):
    cite: Vol 3 3.9
    says: A DA, from a first one up, whose missed approach is clear. The areas move with it, so each is assessed afresh.
    takes: {first_altitude: ft}
    gives: ft
    let:
      found: settle(altitude from first_altitude by next_da_to_try(category, altitude, first_altitude))
    cases:
      - when: found < intercept_altitude
        value: found
      - value: not_authorized("no DA below the glidepath intercept altitude clears the obstacles")

  required_da(category):
    cite: Vol 3 3.7
    says: The lowest DA found that clears the final and the missed approach, at any climb gradient that is stated.
    gives: ft
    let:
      lowest_da: so_far(da_for_final(category))
      stated: altitude_stated_for(precision_line, category)
      raised: clear_da_from(category, lowest_da)
      stated_serves: >-
        applies(stated) and lowest_da <= stated < intercept_altitude
        and (not authorized(raised) or stated < raised) and so_far(missed_penetration(category, stated)) <= 0 ft
        and penetration_by_accuracy(category, stated) <= 0 ft
      clear: stated if stated_serves else raised
    value: max(da_for_final(category), as_sure_as(clear, missed_penetration(category, clear)))

  da_remedy:
    cite: Vol 3 3.8
    says: In words, the DA that clears the final and the missed approach in every category, if the GQS to it is clear.
    let:
      needed: so_far(max(required_da(c) for c in precision_categories))
      through_gqs: qualification_surface(name = "GQS to {needed}", decision_altitude = needed).penetrations
      serves: count(precision_categories) > 0 and authorized(needed) and count(through_gqs) == 0
    value: '", or take a DA of {needed}" if serves else ""'

  assessed_da(category):
    cite: Vol 3 3.9
    says: The stated DA or, without one, the required one. Where there is none, it is what the final allows.
    gives: ft
    let:
      needed: required_da(category) if authorized(required_da(category)) else da_for_final(category)
    value: if_applicable(altitude_stated_for(precision_line, category), so_far(needed))

  assessed_das:
    cite: Vol 3 3.9
    says: The different DAs among the categories. A category may state several, and the highest has the longest GQS.
    value: >-
      distinct([assessed_da(c) for c in precision_categories]
      + [m.altitude for c in precision_categories for m in minima_stated_for(precision_line, c) where given(m.altitude)])

  precision_qualification_surfaces:
    cite: Vol 3 2.11
    says: The GQS out to each of them.
    subjects: true
    value: '[qualification_surface(name = "GQS to {a}", decision_altitude = a) for a in assessed_das]'

  precision_initial_climbs:
    cite: Vol 3 3.9.1
    says: Section 1 from each of them.
    subjects: true
    value: '[section_1_from(a) for a in assessed_das]'

  precision_missed_approaches:
    cite: Vol 3 3.9.1d
    says: Section 2 of each category.
    subjects: true
    gives: list of missed_approach_segment
    value: '[section_2_from(c, assessed_da(c)) for c in precision_categories where given(missed_approach)]'

  raised_categories:
    cite: Vol 1 216b
    says: The categories with no stated DA whose missed approach has raised it.
    value: >-
      [c for c in precision_categories
      where not applies(altitude_stated_for(precision_line, c)) and assessed_da(c) > so_far(da_for_final(c))]

  section_1_causes:
    cite: Vol 1 216b
    says: What penetrates section 1 from the DA that the final allows them.
    subjects: true
    gives: list of initial_climb_penetration
    value: >-
      [p for a in distinct([so_far(da_for_final(c)) for c in raised_categories]) where a not in assessed_das
      for p in section_1_from(a).penetrations]

  section_2_causes:
    cite: Vol 1 216b
    says: Likewise section 2.
    subjects: true
    gives: list of missed_approach_penetration
    value: >-
      [p for c in raised_categories where section_2_is_known(c, so_far(da_for_final(c)))
      for p in section_2_from(c, so_far(da_for_final(c))).penetrations]

  obstacle_free_zone:
    cite: Vol 3 3.3.2
    says: The precision obstacle free zone (POFZ), 200 ft long before the threshold and 400 ft to each side.
    report: true
    draw: area
    value: corridor(track_between(runway.threshold, runway.end), [-200 ft, 0 ft], [400 ft, 400 ft])

  needs_obstacle_free_zone:
    cite: Vol 3 3.3.1
    says: Whether the minima allow an approach under a ceiling of 250 ft, or in less than three quarters of a mile.
    reading: The text goes by the weather of the day. No approach is taken to be flown in weather below its minima.
    value: >-
      any(a - precision_zone_elevation < 250 ft for a in assessed_das) or has_category_ii_minima
      or any((m.visibility < 0.75 SM otherwise false) or (m.rvr < 4000 ft otherwise false) for m in minima)

checks:
  obstacle_free_zone_is_clear:
    cite: Vol 3 3.3.2
    says: The zone holds no object but the visual aids that the study lists as acceptable.
    when: needs_obstacle_free_zone
    let:
      objects: '[o for o in listed_obstacles(obstacle_free_zone) where not o.is_ground]'
      intruders: '[obstacle_title(o) for o in objects where not is_acceptable(o)]'
      names: join(intruders, ", ")
    must: count(intruders) == 0
    else: The obstacle free zone holds {names}. Clear it, or publish a height of at least 250 ft.

  missed_approach_is_conventional:
    cite: Vol 3 3.9
    says: A missed approach that needs RNAV puts the whole ILS under the LPV criteria of Volume 2.
    when: type == "ILS" and given(missed_approach)
    must: >-
      not missed_approach_needs_rnav
      or not_assessed("the missed approach needs RNAV, so evaluate the procedure as an LPV too")
    else: The missed approach needs RNAV.
    examples:
      - {given: {type: ILS, fixes: {END: 45N 075W}, missed_approach: [{path: DF, fix: END}]}, expect: not-assessed}
      - {given: {type: ILS, fixes: {END: 45N 075W}, missed_approach: [{path: CF, fix: END}]}, expect: pass}

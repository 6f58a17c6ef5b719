# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What every straight-in line of an RNAV approach shares: its MDA or DA, raised until missed approach section 1 is
# clear.
# A module that extends this gives `line_is_aligned`, `altitude_for_rnav_final`, `least_rnav_altitude`, `accuracy_row`,
# and for the altitude from which the missed approach starts `section_1_at`, `section_1_inside`, `section_1_surface` and
# `raise_for`.
study: approach
module: rnav_line
template: true

rules:
  decision_adjustment:
    cite: Vol 1 323c
    says: A DA is raised afterwards for a remote altimeter setting and precipitous terrain. An MDA's clearance has them.
    gives: ft
    cases:
      - when: has_decision_altitude
        cite: Vol 2 7.3.1
        says: Nothing is added for a long final.
        value: final_altimeter_adjustment + max(l.precipitous_addition for l in final_legs)
      - value: 0 ft

  touchdown_zone_floor:
    cite: Vol 1 350
    says: The altitude at Volume 1's least height above the touchdown zone.
    gives: ft
    cases:
      - when: given(runway.touchdown_zone_elevation)
        value: runway.touchdown_zone_elevation + lowest_height(line, category)
      - assumes: The study gives no touchdown zone elevation, so the zone is taken to be as high as the airport.
        value: max(airport.elevation, runway.threshold_elevation) + lowest_height(line, category)

  altitude_for_least_height:
    cite: Vol 1 350
    says: The altitude at the least height that this volume and Volume 1 allow, with that adjustment.
    gives: ft
    value: max(touchdown_zone_floor, least_rnav_altitude) + decision_adjustment

  section_1_raw_obstacle(start):
    cite: Annex E 1.2b
    says: The obstacle that, on raw data, rises farthest through the surface of section 1 or comes nearest to it.
    takes: {start: ft}
    value: >-
      if_applicable(highest(o in obstacles(section_1_inside(start, "outer")) where counts(o)
      by assumed_top(o) - section_1_surface(start, o)),
      missing("section 1 holds neither terrain nor a listed obstacle"))

  section_1_obstacle_at(start):
    cite: Annex E 1.2a
    says: That obstacle at its most adverse position and elevation.
    takes: {start: ft}
    let:
      raw: section_1_raw_obstacle(start)
    value: >-
      highest(o in displaced(raised_for_accuracy(raw, accuracy_row), position_doubt(raw, accuracy_row))
      by assumed_top(o) - section_1_surface(start, o))

  section_1_penetration_at(start):
    cite: Vol 2 7.3.20b
    says: Its penetration. Below the surface, this is negative.
    takes: {start: ft}
    gives: ft
    value: >-
      with_trees(assumed_top(section_1_obstacle_at(start)) - section_1_surface(start, section_1_obstacle_at(start)))

  missed_approach_starts(altitude):
    cite: Vol 1 323c
    says: The altitudes from which section 1 must be clear.
    reading: An adjusted DA is assessed both without its adjustment and with it, since that moves the area.
    takes: {altitude: ft}
    value: distinct([altitude - decision_adjustment, altitude])

  section_1_shortfall(altitude):
    cite: Vol 2 7.3.20b
    says: What the penetrations of section 1 add to an MDA or DA, on the data at hand.
    takes: {altitude: ft}
    gives: ft
    value: >-
      max([0 ft] + [max(so_far(raise_for(s)), 1 ft) for s in missed_approach_starts(altitude)
      where so_far(section_1_penetration_at(s)) > 0 ft])

  is_within_the_final(altitude):
    cite: Vol 2 7.3.16
    says: Whether the decision point of a DA lies after the PFAF.
    takes: {altitude: ft}
    value: not has_decision_altitude or section_1_at(so_far(altitude)).start_station >= 0 NM

  clear_of_section_1(altitude):
    cite: Vol 2 7.3.20b
    says: An MDA or DA, raised and evaluated again until section 1 is clear.
    takes: {altitude: ft}
    gives: ft
    let:
      raised: >-
        settle(a from rounded_altitude(so_far(altitude))
        by rounded_altitude(a + section_1_shortfall(a)) if is_within_the_final(a) else a)
    cases:
      - when: is_within_the_final(raised)
        says: The penetration adds nothing here, unless it is only a bound.
        value: max(rounded_altitude(altitude), raised + max(section_1_penetration_at(raised), 0 ft))
      - value: not_authorized("the obstacles put the decision point before the PFAF")

  altitude_for_section_1:
    cite: Vol 2 7.2.12
    says: The lowest altitude that the final, the least height and missed approach section 1 allow.
    report: true
    gives: ft
    value: clear_of_section_1(max(altitude_for_rnav_final + decision_adjustment, altitude_for_least_height))

  section_2_is_assessed:
    cite: Vol 2 7.5.1c
    says: Whether section 2 gives an altitude.
    value: assessed(altitude_for_missed_section_2) otherwise false

  altitude_for_whole_approach:
    cite: Vol 2 7.5.1c
    says: The same with section 2, if that is assessed. A higher altitude moves section 1, so it is evaluated again.
    gives: ft
    cases:
      - when: section_2_is_assessed
        value: clear_of_section_1(max(altitude_for_section_1, altitude_for_missed_section_2))
      - value: altitude_for_section_1

  required_rnav_altitude:
    cite: Vol 2 7.5.1c
    says: That altitude, which without section 2 is only a lower bound.
    gives: ft
    cases:
      - when: section_2_is_assessed
        value: altitude_for_whole_approach
      - value: at_least(altitude_for_whole_approach, "missed approach section 2 is incomplete or not assessed")

  minimum_altitude:
    cite: Vol 1 320
    says: The lowest MDA or DA that may be published.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: not line_is_aligned
        cite: Vol 1 330a
        value: not_authorized("the alignment or the descent of the final does not allow this line")
      - value: required_rnav_altitude

  may_be_published:
    cite: Vol 1 311
    says: Whether the criteria allow the line at all.
    value: line_is_aligned and authorized(altitude_for_whole_approach)

  controlled_by:
    cite: Vol 1 320
    says: What sets that altitude, on the data at hand.
    when: may_be_published
    report: true
    let:
      needed: so_far(altitude_for_whole_approach)
    cases:
      - when: rounded_altitude(altitude_for_least_height) >= needed
        value: '"the least height"'
      - when: rounded_altitude(so_far(altitude_for_rnav_final) + decision_adjustment) >= needed
        value: '"the final segment"'
      - when: so_far(altitude_for_section_1) >= needed
        value: '"missed approach section 1"'
      - value: '"missed approach section 2"'

  assessed_altitude:
    cite: Vol 1 310
    says: The stated altitude or, without one, the lowest that the data at hand allow.
    when: applies(stated_altitude) or may_be_published
    gives: ft
    value: if_applicable(stated_altitude, so_far(altitude_for_whole_approach))

  rnav_section_1_from(altitude):
    cite: Vol 2 7.5.1c
    says: Section 1 from a published MDA or DA, as section 2 takes it over.
    takes: {altitude: ft}
    gives: missed_section_1
    value: section_1_at(altitude - decision_adjustment)

  section_1:
    cite: Vol 2 7.5.1c
    says: The same from the line's own altitude.
    report: true
    value: rnav_section_1_from(assessed_altitude)

  primary_area:
    cite: Vol 2 7.2.15
    says: The primary area of section 1.
    report: true
    value: section_1_inside(assessed_altitude - decision_adjustment, "primary")

  evaluation_area:
    cite: Vol 2 7.2.15
    says: The whole of section 1.
    report: true
    value: section_1_inside(assessed_altitude - decision_adjustment, "outer")

  surface_elevation(position):
    cite: Vol 2 7.2.16
    says: The surface of section 1 over a position.
    draw: surface
    gives: ft
    value: section_1_surface(assessed_altitude - decision_adjustment, position)

  worst_start:
    cite: Vol 1 323c
    says: Of the altitudes from which section 1 is assessed, the one with the greater penetration.
    value: highest(s in missed_approach_starts(assessed_altitude) by so_far(section_1_penetration_at(s)))

  section_1_obstacle:
    cite: Vol 2 7.2.16
    says: The obstacle that controls section 1, with the trees on it.
    report: true
    value: with_elevation(section_1_obstacle_at(worst_start), assumed_top(section_1_obstacle_at(worst_start)))

  section_1_penetration:
    cite: Vol 2 7.2.16
    says: Its penetration.
    report: true
    gives: ft
    value: section_1_penetration_at(worst_start)

checks:
  section_1_is_clear:
    cite: Vol 2 7.2.16
    says: Nothing penetrates section 1.
    must: section_1_penetration <= 0 ft
    else: "{section_1_obstacle} penetrates missed approach section 1 by {section_1_penetration}."

  section_1_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of its controlling obstacle is known, and allowed for.
    must: has_known_accuracy(section_1_obstacle)
    else: The accuracy of {section_1_obstacle} is negative.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 321 and 322: the straight-in line of a conventional approach, and the circling line of any approach.
study: approach
for: line_of_minima
when: line in ["straight-in", "circling"]

rules:
  minimum_altitude:
    cite: Vol 1 320
    says: The lowest MDA that may be published.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: line == "circling"
        cite: Vol 1 322
        value: required_circling_mda(category)
      - when: assessed(allows_straight_in_for(category)) and not allows_straight_in_for(category)
        cite: Vol 1 330a
        value: not_authorized("the alignment or the descent of the final allows only circling")
      - cite: Vol 1 321
        value: required_straight_in_mda(category)

  controlled_by:
    cite: Vol 1 320
    says: What sets that MDA, on the data at hand.
    when: authorized(minimum_altitude)
    report: true
    let:
      just_lower: so_far(minimum_altitude) - mda_increment
      floor: circling_floor(category) if line == "circling" else straight_in_floor(category)
    cases:
      - when: line == "circling" and so_far(altitude_for_circling_area(category)) > just_lower
        value: '"the circling area"'
      - when: floor > just_lower
        value: '"the least height"'
      - when: so_far(altitude_for_final) > just_lower
        value: '"the final segment"'
      - when: final_kind == "RNAV"
        value: '"the LNAV final and its missed approach"'
      - when: so_far(altitude_for_missed_approach(category)) > just_lower
        value: '"the missed approach"'
      - value: '"the straight-in minima"'

  circling_is_requested:
    cite: Vol 1 322
    says: Whether the study itself asks for this circling line.
    value: applies(stated_altitude) or given(circling_categories) or not given(runway)

checks:
  circling_mda_is_not_above_the_faf:
    cite: Vol 1 322
    says: The circling MDA is not above the altitude at the final approach fix.
    when: line == "circling" and final_has_faf and circling_is_requested and is_published
    must: published_altitude <= final_approach_fix.altitude
    else: The circling MDA of {published_altitude} is above the FAF altitude of {final_approach_fix.altitude}.

  circling_can_be_published:
    cite: Vol 1 322
    says: The same for a circling line that the study has not asked for.
    when: line == "circling" and final_has_faf and not circling_is_requested and is_published
    should: published_altitude <= final_approach_fix.altitude
    else: >-
      Category {category} may not circle as things stand: it needs {published_altitude}, which is above the FAF
      altitude of {final_approach_fix.altitude}.

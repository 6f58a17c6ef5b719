# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a ruleset that lacks the chapter on minima. Its `lacking` module for the procedure extends this.
study: approach
template: true

rules:
  has_glidepath:
    cite: minima
    says: Whether the main line of minima has a decision altitude.
    value: type in ["ILS", "PAR", "RNP"]

  main_line(category):
    cite: minima
    says: The straight-in line of a category.
    cases:
      - when: type == "ILS"
        value: line_of_minima(name = "ILS {category}", line = "ILS", category = category)
      - when: type == "PAR"
        value: line_of_minima(name = "PAR {category}", line = "PAR", category = category)
      - when: type == "RNP"
        value: line_of_minima(name = "RNP {category}", line = "RNP", category = category)
      - when: type == "RNAV"
        value: line_of_minima(name = "LNAV {category}", line = "LNAV", category = category)
      - value: line_of_minima(name = "straight-in {category}", line = "straight-in", category = category)

  lines_of_minima:
    cite: minima
    says: For each category, its straight-in line, its circling line and any other that the study states.
    subjects: true
    value: >-
      distinct([main_line(c) for c in categories where given(runway)]
      + [line_of_minima(name = "circling {c}", line = "circling", category = c) for c in categories_that_circle]
      + [line_of_minima(name = "{m.line} {c}", line = m.line, category = c) for m in minima
      where m.line != "circling" and not (given(runway) and m.line == main_line("A").line)
      for c in (m.categories otherwise categories)])

  final_has_faf:
    cite: segments
    says: Whether the final starts at a fix.
    value: given(final_approach_fix) and (has_faf otherwise true)

  level_run_to_glidepath:
    cite: segments
    says: How far past the plotted final approach fix the glidepath is met.
    gives: NM
    value: partly_assessed(0 NM, "the ruleset lacks the position of the precision final fix")

  final_altimeter_adjustment:
    cite: minima
    says: What a remote altimeter setting adds to the clearance on final and in circling.
    gives: ft
    cases:
      - when: not given(altimeter)
        assumes: The study names no altimeter source, so the altitudes hold only for a local one.
        value: 0 ft
      - when: altimeter.site == "local" and not given(altimeter.position)
        value: 0 ft
      - value: partly_assessed(0 ft, "the ruleset lacks the adjustment for a remote altimeter setting")

  intermediate_altimeter_adjustment:
    cite: minima
    says: What it adds in the intermediate segment.
    gives: ft
    value: final_altimeter_adjustment

  long_final_adjustment_on(leg):
    cite: minima
    says: What the length of the final adds to the clearance on one leg.
    gives: ft
    value: partly_assessed(0 ft, "the ruleset lacks the adjustment for a long final")

  altitude_for_final:
    cite: minima
    says: The altitude that the final segment requires of an MDA.
    gives: ft
    cases:
      - when: type == "ASR"
        value: final_obstacle_altitude
      - value: partly_assessed(airport.elevation, "the ruleset lacks the criteria for this final")

  altitude_before_circling(category):
    cite: minima
    says: What the final and the missed approach require of a circling MDA.
    gives: ft
    value: partly_assessed(altitude_for_final, "the ruleset lacks the missed approach surface")

  circling_floor(category):
    cite: minima
    says: The altitude at the least height above the airport.
    gives: ft
    value: partly_assessed(airport.elevation, "the ruleset lacks the least heights for circling")

  lowest_circling_mda:
    cite: minima
    says: The circling MDA of the category with the lowest.
    gives: ft
    value: >-
      min(line_of_minima(name = "circling {c}", line = "circling", category = c).published_altitude
      for c in categories_that_circle)

checks:
  general_criteria_are_met:
    cite: minima
    says: The approach meets the general criteria to which this document refers.
    must: >-
      not_assessed("the ruleset lacks the general criteria for fixes, sector altitudes, the missed approach and the
      minima; name a fallback ruleset to borrow them")

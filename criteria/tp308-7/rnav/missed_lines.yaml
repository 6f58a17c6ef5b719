# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.1 and 7.5.5a: one section 2 for each kind of line, and the MDA or DA that clears it.
study: approach
for: procedure
module: rnav_missed_lines
when: final_kind == "RNAV"

rules:
  lines_sharing_section_2(minima_line):
    cite: Vol 2 7.5.1c
    says: The lines of one kind, from the slowest category to the fastest. Circling is flown on that of LNAV.
    gives: list of line_of_minima
    let:
      in_order: '[c for c in ["A", "B", "C", "D", "E"] where c in categories]'
    cases:
      - when: minima_line == "LNAV"
        value: '[lnav_line_for(c) for c in in_order]'
      - value: >-
          [l for c in in_order for l in rnav_lines
          where l.line == minima_line and l.category == c and l.line_is_aligned and authorized(l.altitude_for_section_1)]

  rnav_section_2(minima_line, lowest_start, top_start):
    cite: Vol 2 7.5.1c
    says: Their section 2, from MDAs or DAs between two altitudes.
    takes: {lowest_start: ft, top_start: ft}
    gives: missed_approach_segment
    value: >-
      missed_approach_segment(name = "{minima_line} missed approach", line = minima_line,
      category = last(lines_sharing_section_2(minima_line)).category, start_altitude = lowest_start,
      highest_start = top_start)

  raised_section_2(section, margin):
    cite: Vol 2 7.5.5a
    says: A section 2 that is clear or, if it is not, the next to evaluate.
    takes: {section: missed_approach_segment, margin: ft}
    gives: missed_approach_segment
    let:
      higher: so_far(section.next_start_altitude) + margin
    cases:
      - when: not section.fastest_line.is_within_the_final(section.start_altitude)
        value: section
      - when: so_far(section.greatest_penetration) <= 0 ft
        value: section
      - value: rnav_section_2(section.line, higher, max(higher, section.highest_start))

  narrowed_starts(minima_line, bounds, top_start):
    cite: Vol 2 7.5.5a
    says: >-
      Given an MDA or DA that is too low and one that is clear, a closer pair. They stay as they are once the clear one
      has no more than 20 ft to spare.
    takes: {bounds: list of ft, top_start: ft}
    gives: list of ft
    let:
      clear: rnav_section_2(minima_line, last(bounds), max(last(bounds), top_start))
      middle: clear.fastest_line.rounded_altitude((first(bounds) + last(bounds)) / 2)
    cases:
      - when: so_far(clear.greatest_penetration) >= -20 ft or last(bounds) - first(bounds) <= 20 ft
        value: bounds
      - when: so_far(rnav_section_2(minima_line, middle, max(middle, top_start)).greatest_penetration) <= 0 ft
        value: '[first(bounds), middle]'
      - value: '[middle, last(bounds)]'

  altitude_clearing_section_2(minima_line):
    cite: Vol 2 7.5.5a
    says: >-
      The lowest MDA or DA from which section 2 is clear. A higher one moves the area, so it is evaluated again, with a
      growing margin if that goes on. If that overshoots, as when the obstacle leaves the area, halving brings it back.
    gives: ft
    let:
      starts: '[so_far(l.altitude_for_section_1) for l in lines_sharing_section_2(minima_line)]'
      raised: >-
        fold(s from rnav_section_2(minima_line, min(starts), max(starts))
        over margin in [0 ft, 0 ft, 0 ft, 20 ft, 100 ft, 500 ft] by raised_section_2(s, margin))
      lowered: >-
        last(fold(pair from [min(starts), raised.start_altitude] over round in steps(1, 7, 1)
        by narrowed_starts(minima_line, pair, max(starts))))
      section: rnav_section_2(minima_line, lowered, max(lowered, max(starts)))
    cases:
      - when: not raised.fastest_line.is_within_the_final(raised.start_altitude)
        value: not_authorized("the obstacles of the missed approach put the decision point before the PFAF")
      - when: so_far(section.greatest_penetration) > 0 ft
        value: at_least(section.start_altitude, "no MDA or DA was found that clears missed approach section 2")
      - says: The penetration adds nothing here, unless it is only a bound.
        value: section.start_altitude + max(section.greatest_penetration, 0 ft)

  assessed_starts(minima_line):
    cite: Vol 2 7.5.1c
    says: The MDAs or DAs of those lines, as they are stated or as low as they may be.
    gives: list of ft
    let:
      lines: lines_sharing_section_2(minima_line)
      published: '[l.assessed_altitude for l in lines where applies(l.assessed_altitude)]'
      circling: >-
        [if_applicable(altitude_stated_for("circling", l.category), so_far(l.altitude_for_whole_approach))
        for l in lines where minima_line == "LNAV" and not applies(l.assessed_altitude)]
    value: published + circling

  rnav_missed_approaches:
    cite: Vol 2 7.5.1c
    says: Section 2 of each kind of line.
    subjects: true
    gives: list of missed_approach_segment
    let:
      is_drawn: given(missed_approach) and not applies(missed_layout_fault)
    value: >-
      [rnav_section_2(l, min(assessed_starts(l)), max(assessed_starts(l)))
      for l in (distinct(evaluated_rnav_lines + ["LNAV"]) if is_drawn else []) where count(assessed_starts(l)) > 0]

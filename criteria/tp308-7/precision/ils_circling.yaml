# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 322 and chapter 9: an aircraft that circles from an ILS or a PAR descends to an MDA, without the glidepath.
study: approach
for: procedure

rules:
  circles_from_localizer:
    cite: Vol 1 322
    says: Whether an ILS study asks for circling. Its final and missed approach are then a localizer's too.
    value: >-
      type == "ILS" and count(final_legs) > 0 and count(categories_that_circle) > 0
      and (given(circling_categories) or any(m.line == "circling" for m in minima))

  localizer_final_segments:
    cite: Vol 1 901
    says: Each leg of the final, flown on the localizer alone to the study's missed approach point.
    subjects: true
    gives: list of segment
    value: >-
      [segment(name = "localizer: {l.description}", leg = l, phase = "final", protected_as = "localizer")
      for l in final_legs where circles_from_localizer]

  circling_lacks:
    cite: Vol 1 322
    says: What any other ILS or PAR study needs before its circling minima are complete.
    cases:
      - when: type == "ILS"
        value: '"circling needs the localizer final; list circling_categories to have it evaluated, or write [] for none"'
      - value: >-
          "circling needs a final without a glidepath; evaluate it in a second study, of type LOC, and write
          circling_categories: [] in this one"

checks:
  descent_to_circling_is_not_too_steep:
    cite: Vol 1 905
    says: On the localizer, the descent from the last fix to the lowest circling MDA is at most 400 ft/NM.
    when: circles_from_localizer
    let:
      from_fix: last(final_legs).previous_leg
      run: max(final_end_station - along_final(from_fix.end_position), 1 ft)
    must: (from_fix.altitude - lowest_circling_mda) / run <= 400 ft/NM
    else: The descent from {from_fix.fix} to {lowest_circling_mda} is steeper than 400 ft/NM.

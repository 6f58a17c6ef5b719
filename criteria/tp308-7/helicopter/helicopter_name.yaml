# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5, 105: the name of a helicopter approach.
study: approach
for: procedure
when: under_volume_5
cite: Vol 5 105
extends: procedure_name
instead: true

rules:
  procedure_name: {replaces: true, cite: Vol 5 105}
  name_prefix: {replaces: true, cite: Vol 5 105, says: The name starts with COPTER., value: '"COPTER "'}

  is_named_for_a_runway:
    replaces: true
    cite: Vol 5 105a
    says: Whether the approach leads to a runway.
    value: given(runway) and not given(heliport) and not point_in_space

  name_ending:
    replaces: true
    cite: Vol 5 105
    says: The runway or the final course, after the letter that 105d gives to one of several like approaches.
    let:
      letter: '"{name_letter} " otherwise ""'
    cases:
      - when: final_is_an_arc
        cite: Vol 5 105c
        says: An arc has a number, which the study gives as its name_letter.
        value: '"ARC {name_letter}" otherwise "ARC 1"'
      - when: is_named_for_a_runway
        cite: Vol 5 105a
        value: '"{letter}RWY {runway}"'
      - when: given(last(final_legs).course)
        cite: Vol 5 105b
        value: '"{letter}{charted_course(last(final_legs).coded_bearing, last(final_legs).course_variation)}"'
      - cite: Vol 5 105b
        value: '"{letter}{charted_course(final_track.start_bearing, last(final_legs).course_variation)}"'

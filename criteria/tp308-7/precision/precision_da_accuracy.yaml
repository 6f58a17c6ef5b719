# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 216b and Annex E: an obstacle that raises the DA is a controlling one. It keeps its allowance for accuracy
# from the raised DA, though its listed top is then under the surface.
study: approach
for: procedure
when: type in ["ILS", "PAR"]

rules:
  has_precision_section_1:
    cite: Vol 3 3.9.1
    says: A helicopter's PAR missed approach has no sections 1a to 1c of this kind.
    value: not is_helicopter_par and not is_ils_with_par_missed_approach

  obstacles_raising_the_da(category):
    cite: Vol 1 216b(1)
    says: What penetrates the missed approach from the DA that the final allows.
    gives: list of obstacle
    let:
      lowest_da: so_far(da_for_final(category))
      in_section_1: '[p.intruder for p in section_1_from(lowest_da).penetrations] if has_precision_section_1 else []'
      in_section_2: >-
        [p.intruder for p in section_2_from(category, lowest_da).penetrations]
        if section_2_is_known(category, lowest_da) else []
    value: in_section_1 + in_section_2

  penetration_by_accuracy(category, altitude):
    cite: Annex E 1.2a
    says: How far the worst of those, adjusted for accuracy, is through the missed approach from a higher DA.
    takes: {altitude: ft}
    gives: ft
    let:
      doubtful: >-
        [o for o in obstacles_raising_the_da(category)
        where precision_upward_doubt(o) + precision_sideways_doubt(o) > 0 ft]
      section_1: section_1_from(altitude)
      section_2: section_2_from(category, altitude)
      in_section_1: >-
        [section_1.adjusted_penetration(o) for o in doubtful where inside(o, section_1.evaluation_area)]
        if has_precision_section_1 else []
      in_section_2: >-
        [section_2.raw_penetration(z, o) + section_2.accuracy_allowance(z, o)
        for z in section_2.searched_zones for o in doubtful where inside(o, z.extent)]
        if section_2_is_known(category, altitude) else []
    value: so_far(max([0 ft] + in_section_1 + in_section_2)) if count(doubtful) > 0 else 0 ft

checks:
  accuracy_under_the_da_is_known:
    cite: Annex E 1.1b
    says: The accuracy of each obstacle that raises the DA is known, and allowed for.
    each: >-
      raised in [c for c in precision_categories
      where authorized(da_for_final(c)) and count(obstacles_raising_the_da(c)) > 0]
    must: all(has_known_accuracy(o) for o in obstacles_raising_the_da(raised))
    else: The accuracy of an obstacle that raises the DA of category {raised} is negative.

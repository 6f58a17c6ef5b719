# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

checks:
  usual_categories_are_served:
    cite: Vol 1 213
    says: A civil procedure normally serves categories A to D, and a military one B to E.
    should: all(c in categories for c in ["B", "C", "D"]) and ("A" in categories or "E" in categories)
    else: The procedure serves {categories}. A to D are usual, or B to E for the military.
    examples:
      - {given: {categories: [B, C, D, E]}, expect: pass}
      - {given: {categories: [A, B, C]}, expect: advice}

  category_e_is_high_altitude:
    cite: Vol 1 311
    says: Category E normally has minima only on a high altitude procedure.
    when: '"E" in categories'
    should: high_altitude
    else: Category E minima on a low altitude procedure need a special requirement.
    examples:
      - {given: {categories: [E]}, expect: advice}
      - {given: {categories: [E], high_altitude: true}, expect: pass}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5, 100 and 108: helicopters are category A.
study: approach
for: procedure
when: under_volume_5 or is_copter_rnav
cite: Vol 5 108
extends: usual_categories
instead: true
drops: [category_e_is_high_altitude]

checks:
  usual_categories_are_served:
    replaces: true
    cite: Vol 5 108
    says: A helicopter takes the minima of category A.
    must: all(c == "A" for c in categories)
    else: "The study lists {categories}. For helicopters, write categories: [A]."

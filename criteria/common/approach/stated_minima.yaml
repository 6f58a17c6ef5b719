# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Finds the minima that a study states.
study: approach
for: procedure

rules:
  minima_stated_for(minima_line, category):
    cite: minima
    says: The entries of the study for one line and category.
    value: '[m for m in minima where m.line == minima_line and (category in m.categories otherwise true)]'

  gives_figures(stated_minima):
    cite: minima
    says: Whether an entry holds anything to check. One may only name a line.
    value: given(stated_minima.altitude) or given(stated_minima.visibility) or given(stated_minima.rvr)

  altitude_stated_for(minima_line, category):
    cite: minima
    says: The MDA or DA that they state. Of several, the lowest is checked.
    gives: ft
    value: min(m.altitude for m in minima_stated_for(minima_line, category) where given(m.altitude))

  categories_that_circle:
    cite: minima
    says: The categories that have circling minima.
    value: '[c for c in categories where (c in circling_categories otherwise true)]'

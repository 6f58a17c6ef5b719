# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 103: the lines of minima that a helicopter approach has.
study: approach
for: procedure
when: is_helicopter_non_precision or is_helicopter_par
cite: Vol 5 103
extends: chart_notes
instead: true

rules:
  lines_for_type:
    replaces: true
    cite: Vol 5 103
    says: There is one, with or without a runway.
    value: '["PAR"] if type == "PAR" else ["straight-in"]'

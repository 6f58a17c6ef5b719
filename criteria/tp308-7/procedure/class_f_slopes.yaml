# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 215d, outside an approach.
study: [holding, airway, departure]
for: procedure

checks:
  class_f_is_clear_of_slopes:
    cite: Vol 1 215d
    says: Class F airspace stays under the surfaces of a climb or a glidepath.
    when: count(special_use_airspace) > 0
    must: not_assessed("Class F airspace is assessed under level segments only, not under a climb or a glidepath")
    else: Class F airspace penetrates a sloping surface.

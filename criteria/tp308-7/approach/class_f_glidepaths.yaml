# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 215. The missed approach of section 7 has its own check.
study: approach
for: procedure

checks:
  class_f_is_clear_of_slopes:
    cite: Vol 1 215d
    says: Class F airspace stays under the sloping surfaces of Volumes 2 and 3, and of a climb in a hold.
    when: >-
      count(special_use_airspace) > 0 and (type in ["ILS", "PAR", "RNAV", "RNP"]
      or any(applies(s.climbing_hold) for s in missed_approaches_from_mda))
    must: not_assessed("Class F airspace is not assessed under a glidepath, an RNAV climb or a climb in a hold")
    else: Class F airspace penetrates a sloping surface.

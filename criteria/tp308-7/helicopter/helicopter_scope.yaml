# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5, 100 and 104: which approaches the other files of this folder change.
study: approach
for: procedure

rules:
  under_volume_5:
    cite: Vol 5 100
    says: Whether this is a helicopter approach on a conventional aid. By 104, DF and RNAV follow their own chapters.
    value: helicopter_only and type not in ["DF", "RNAV", "RNP"]

  is_helicopter_par:
    cite: Vol 5 158
    says: Whether it is a PAR approach, which has a final and a missed approach of its own.
    value: helicopter_only and type == "PAR"

  is_ils_with_par_missed_approach:
    cite: Vol 5 153
    says: Whether it is an ILS that takes the missed approach of a PAR, for an operational advantage.
    reading: The text refers to Volume 1, 168 to 171. Those paragraphs are in Volume 5.
    value: helicopter_only and type == "ILS" and given(par_missed_approach_reason)

  is_helicopter_non_precision:
    cite: Vol 5 116
    says: Whether it descends to an MDA.
    value: under_volume_5 and type not in ["ILS", "PAR"]

checks:
  heliport_is_for_helicopters:
    cite: Vol 5 100
    says: Only a helicopter procedure leads to a heliport or to a point in space.
    when: given(heliport) or point_in_space
    must: helicopter_only
    else: "A heliport or a point in space needs helicopter_only: true."

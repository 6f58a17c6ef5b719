# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 152: the length of an ILS final. Its surfaces and, normally, its missed approach are those of Volume 3.
study: approach
for: procedure
when: under_volume_5 and type == "ILS"

rules:
  ils_final_length:
    cite: Vol 5 152a
    says: The distance from the glide slope intercept to the threshold. The optimum is 3 NM.
    report: true
    gives: NM
    value: round_nearest(precise_fix_distance, 0.01 NM)

  ils_missed_approach_criteria:
    cite: Vol 5 153
    says: Which of the two missed approaches that the text allows is applied.
    report: true
    value: '"Volume 5, 168 to 171" if is_ils_with_par_missed_approach else "Volume 3, 3.9"'

checks:
  ils_final_is_long_enough:
    cite: Vol 5 152a
    says: It is at least 2 NM.
    must: ils_final_length >= 2 NM
    else: The final is {ils_final_length} long, and needs 2 NM.

  ils_final_is_short:
    cite: Vol 5 152a
    says: More than 4 NM needs an operational reason.
    when: not given(last(final_legs).length_reason)
    should: ils_final_length <= 4 NM
    else: The final is {ils_final_length} long. More than 4 NM needs a length_reason.

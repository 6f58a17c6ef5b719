# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Annex F for a level segment. A module that extends this and `level_segment` gives `leg` and
# `annex_f_adjustment(base)`, the line of step 5 for its kind of segment.
study: [approach]
template: true

rules:
  calculated_precipitous_adjustment:
    cite: Annex F 1.0e
    says: What the terrain in and round the segment calls for.
    reading: >-
      Paragraph 323b leaves the allowance for precipitous terrain to the designer. The leg's `precipitous_addition` is
      what raises its minimum altitude, and Annex F gives advice on it.
    report: true
    gives: ft
    value: annex_f_adjustment(base_adjustment(combined_interest(evaluation_area)))

checks:
  precipitous_terrain_is_allowed_for:
    cite: Annex F 1.0e
    says: The leg's addition, with any height that its altitude has to spare, covers that adjustment.
    let:
      allowed: leg.precipitous_addition + max((stated_altitude otherwise minimum_altitude) - unrounded_altitude, 0 ft)
    should: leg.precipitous_addition >= calculated_precipitous_adjustment or allowed >= calculated_precipitous_adjustment
    else: Annex F gives {calculated_precipitous_adjustment} for precipitous terrain, and the altitude allows {allowed}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector
drops: [least_clearance_over_terrain, reduction_is_granted_in_full]

rules:
  mountain_clearance:
    replaces: true
    cite: 4.4.1b

  added_clearance:
    replaces: true
    cite: 4.4.1c
    value: precipitous_addition

  reduction_applies:
    replaces: true
    cite: 4.4.3
    says: A reduction is asked for, and precipitous terrain does not rule it out.
    value: given(reduced_clearance) and reduced_clearance.to < mountain_clearance and not (precipitous otherwise false)

  least_clearance(obstacle):
    replaces: true
    cite: 4.4.4a
    says: The least clearance is the same over every obstacle, with one radar or several.
    value: lowest_reduction

checks:
  precipitous_terrain_is_allowed_for:
    cite: 4.4.1c
    says: Precipitous terrain has added clearance, unless it already has the full mountain clearance (4.4.3).
    when: precipitous otherwise false
    should: precipitous_addition > 0 ft or controlling_clearance >= mountain_clearance
    else: The terrain is precipitous, and the study adds nothing to the clearance of {controlling_clearance}.
    examples:
      - {given: {precipitous: true, controlling_clearance: 1000 ft}, expect: advice}
      - {given: {precipitous: true, controlling_clearance: 2000 ft}, expect: pass}

  reduction_is_not_in_precipitous_terrain:
    cite: 4.4.3
    says: Clearance is reduced only where precipitous terrain does no harm.
    when: given(reduced_clearance) and given(precipitous)
    must: not precipitous
    else: The terrain is precipitous, so the reduction is not applied.

  reduction_is_approved:
    replaces: true
    cite: 4.4.4b

  reduction_is_justified:
    cite: 4.4.4c
    says: The reduction serves a terminal route or vectors to an approach.
    when: reduction_applies
    judgement: reduced_clearance.reason
    else: The study gives no reason for the reduction.

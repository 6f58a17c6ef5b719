# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  lowland_clearance:
    cite: 10.2.5a
    says: The required obstacle clearance outside mountainous areas.
    value: 1000 ft

  mountain_clearance:
    cite: 10.2.5b
    says: The required obstacle clearance in a designated mountainous area.
    value: 2000 ft

  unreduced_clearance(obstacle):
    cite: 10.2.5c
    says: The clearance for where the obstacle stands.
    value: (mountain_clearance if in_mountains(obstacle) else lowland_clearance) + added_clearance

  added_clearance:
    cite: 10.2.5
    says: What the designer adds for precipitous terrain.
    cases:
      - when: precipitous_addition > 0 ft
        reading: The surviving text asks for no addition in precipitous terrain. One that the study states is applied.
        value: precipitous_addition
      - value: 0 ft

  reduction_applies:
    cite: 10.2.5b
    says: Whether a reduction is asked for.
    value: given(reduced_clearance) and reduced_clearance.to < mountain_clearance

  clearance(obstacle):
    cite: 10.2.5
    says: The clearance over an obstacle, after any reduction.
    cases:
      - when: reduction_applies
        cite: 10.2.5b
        value: >-
          min(unreduced_clearance(obstacle), max(reduced_clearance.to, least_clearance(obstacle)) + added_clearance)
      - value: unreduced_clearance(obstacle)

  lowest_reduction:
    cite: 10.2.5b(1)
    says: No reduction goes below this.
    value: 1000 ft

  least_clearance_over_terrain(obstacle):
    cite: 10.2.5b(2)(a)
    says: The least clearance over terrain with several radars. An unstated region takes the greater.
    value: 1500 ft if only_in_regions(obstacle, ["eastern-us", "puerto-rico", "hawaii"]) else 1700 ft

  least_clearance(obstacle):
    cite: 10.2.5b
    says: The least clearance that a reduction may leave over an obstacle.
    cases:
      - when: adaptation == "single-sensor"
        cite: 10.2.5b(1)
        value: lowest_reduction
      - when: obstacle.kind == "structure"
        cite: 10.2.5b(2)(b)
        says: The ground under a structure keeps the clearance for terrain.
        value: max(lowest_reduction, least_clearance_over_terrain(obstacle) - obstacle.height otherwise 0 ft)
      - cite: 10.2.5b(2)(a)
        value: least_clearance_over_terrain(obstacle)
    examples:
      - says: A 300 ft mast in the west leaves 1,700 ft over its foot.
        given:
          adaptation: multi-sensor
          mountainous: {region: western-us}
          obstacle: {elevation: 5000 ft, height: 300 ft}
        expect: 1400 ft

checks:
  reduction_is_approved:
    cite: 10.2.5b
    says: The reduction has been requested, approved and documented.
    when: reduction_applies
    approval: reduced_clearance.approval
    else: The altitudes rest on a reduction ({reduced_clearance.reason}) that has no recorded approval.

  reduction_is_granted_in_full:
    cite: 10.2.5b(2)
    says: The clearance asked for is allowed over the controlling obstacle.
    when: reduction_applies and adaptation == "multi-sensor"
    should: reduced_clearance.to >= least_clearance(critical_obstacle) or not in_mountains(critical_obstacle)
    else: With several radars the clearance stays at {controlling_clearance} over {controlling_obstacle}.

# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  ground_elevation(obstacle):
    cite: Vol 1 217
    says: The elevation taken for a piece of terrain. Ground on a map may reach to just under the next contour.
    cases:
      - when: obstacle.kind == "contour"
        value: obstacle.elevation + obstacle.contour_interval - 1 ft
      - when: obstacle.kind == "approximate-spot-height"
        reading: The text is silent on approximate spot heights. They are treated as contours.
        value: obstacle.elevation + obstacle.contour_interval - 1 ft
      - value: obstacle.elevation
    examples:
      - {given: {obstacle: {kind: contour, elevation: 700 ft, contour_interval: 100 ft}}, expect: 799 ft}

  assumed_top(obstacle):
    cite: Vol 1 217
    says: The elevation to clear. Terrain carries its trees, and no assumed obstacle.
    value: ground_elevation(obstacle) + (vegetation otherwise 0 ft) if obstacle.is_ground else obstacle.elevation

  obstacle_type(obstacle):
    cite: Annex B 6d
    says: The obstruction type for the form.
    value: '"TER" if obstacle.is_ground else "OBS"'

  lowland_clearance:
    cite: Annex B 3
    says: The obstacle clearance outside mountainous regions.
    value: 1000 ft

  mountain_clearance(obstacle):
    cite: Vol 1 1720b
    says: The obstacle clearance in a designated mountainous region. An unstated region takes the greater.
    value: 1500 ft if only_in_regions(obstacle, ["eastern-canada"]) else 2000 ft

  standard_clearance(obstacle):
    cite: Annex B 3
    says: The clearance for where the obstacle stands.
    value: mountain_clearance(obstacle) if in_mountains(obstacle) else lowland_clearance

  lowest_reduction:
    cite: Annex B 4
    says: No reduction goes below this.
    value: 1000 ft

  reduction_applies:
    cite: Annex B 4
    says: A reduction is asked for, and precipitous terrain does not rule it out.
    value: given(reduced_clearance) and not (precipitous otherwise false)

  basic_clearance(obstacle):
    cite: Annex B 3
    says: The clearance after any reduction (form 26-0445, line A.3).
    cases:
      - when: reduction_applies
        cite: Annex B 4
        value: min(standard_clearance(obstacle), max(reduced_clearance.to, lowest_reduction))
      - value: standard_clearance(obstacle)
    examples:
      - {given: {mountainous: false, obstacle: {elevation: 500 ft}}, expect: 1000 ft, printed: true}
      - {given: {mountainous: {region: eastern-canada}, obstacle: {elevation: 500 ft}}, expect: 1500 ft, printed: true}
      - {given: {mountainous: true, reduced_clearance: {to: 900 ft}, obstacle: {elevation: 500 ft}}, expect: 1000 ft}

  unreduced_clearance(obstacle):
    cite: Annex B 3
    says: The standard clearance with the designer's adjustment for precipitous terrain.
    value: standard_clearance(obstacle) + precipitous_addition

  clearance(obstacle):
    cite: Annex B 6c
    says: The clearance with the designer's adjustment for precipitous terrain (lines A.3 and A.4).
    value: basic_clearance(obstacle) + precipitous_addition

  precipitous_interest:
    cite: Annex F 1.0c
    says: The combined interest of the terrain in and round the evaluation area.
    report: true
    reading: The segment of Annex F is taken to be the sector with its buffer, which is all protected alike.
    value: combined_interest(evaluation_area)

  precipitous_adjustment:
    cite: Annex F 1.0e
    says: The adjustment that Annex F calculates. It is advice, since line A.4 is the designer's figure.
    report: true
    reading: Annex F has no factor for a vectoring altitude. That of an initial segment, the largest, is used.
    value: initial_adjustment(base_adjustment(precipitous_interest))

checks:
  precipitous_terrain_is_allowed_for:
    cite: Annex F 1.0
    says: The designer's adjustment for precipitous terrain is at least the calculated one.
    should: precipitous_addition >= precipitous_adjustment
    else: Annex F gives {precipitous_adjustment} for precipitous terrain, and the study adds {precipitous_addition}.

  reduction_is_not_in_precipitous_terrain:
    cite: Annex B 4
    says: Clearance is reduced only where precipitous terrain is not a factor.
    when: given(reduced_clearance) and given(precipitous)
    must: not precipitous
    else: The terrain is precipitous, so the reduction is not applied.

  reduction_is_justified:
    cite: Annex B 4
    says: The reduction serves a terminal route or vectors to an approach.
    when: reduction_applies
    judgement: reduced_clearance.reason
    else: The study gives no reason for the reduction.

  reduction_in_rough_terrain_is_approved:
    cite: Annex B 4
    says: Where Annex F finds precipitous terrain, someone has approved the reduction all the same.
    when: reduction_applies and precipitous_adjustment > 0 ft
    approval: reduced_clearance.approval
    else: Annex F gives {precipitous_adjustment} for precipitous terrain, so the reduction needs approval.

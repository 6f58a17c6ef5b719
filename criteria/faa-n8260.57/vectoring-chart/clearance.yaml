# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  lowland_clearance:
    cite: 10.5.3b
    says: The required obstacle clearance outside mountainous areas.
    value: 1000 ft

  mountain_clearance:
    cite: 10.5.3b
    says: The required obstacle clearance in a designated mountainous area.
    value: 2000 ft

  unreduced_clearance(obstacle):
    cite: 10.5.3b
    says: The clearance for where the obstacle stands, with what the designer adds for precipitous terrain.
    value: (mountain_clearance if in_mountains(obstacle) else lowland_clearance) + precipitous_addition

  clearance(obstacle):
    cite: 10.5.3b
    says: The clearance over an obstacle, after any reduction.
    cases:
      - when: reduction_applies
        cite: 10.5.5
        value: >-
          min(unreduced_clearance(obstacle),
              max(reduced_clearance.to, least_clearance(obstacle)) + precipitous_addition)
      - value: unreduced_clearance(obstacle)
    examples:
      - {given: {mountainous: false, obstacle: {elevation: 500 ft}}, expect: 1000 ft, printed: true}
      - {given: {mountainous: true, obstacle: {elevation: 5000 ft}}, expect: 2000 ft, printed: true}
      - says: Under an ARSR, terrain in the west keeps 1,700 ft.
        given:
          adaptation: single-sensor
          radar: {position: 37N 120W, type: ARSR}
          mountainous: {region: western-us}
          reduced_clearance: {to: 1000 ft}
          obstacle: {kind: terrain, elevation: 5000 ft}
        expect: 1700 ft

  reduction_applies:
    cite: 10.5.5
    says: A reduction is asked for, and precipitous terrain does not rule it out.
    value: given(reduced_clearance) and not (precipitous otherwise false)

  served_by_asr:
    cite: 10.5.5
    says: Whether every radar that may show an aircraft in the sector is an ASR.
    let:
      serving: '[radar] if adaptation == "single-sensor" else radars'
    cases:
      - when: count(serving) > 0 and all(given(r.type) for r in serving) otherwise false
        value: all(r.type == "ASR" for r in serving)
      - assumes: A radar of unstated type is taken to be an ARSR, which allows less of a reduction.
        value: "false"

  lowest_reduction:
    cite: 10.5.5a
    says: No reduction goes below this.
    value: 1000 ft

  least_clearance_over_terrain(obstacle):
    cite: 10.5.5b
    says: The least clearance over terrain under an ARSR.
    reading: >-
      The notice leaves the choice of 1,500 or 1,700 ft to paragraph 1720, which we lack. The regions are those of
      Change 21, and an unstated region takes 1,700 ft.
    value: 1500 ft if only_in_regions(obstacle, ["eastern-us", "puerto-rico", "hawaii"]) else 1700 ft

  least_clearance(obstacle):
    cite: 10.5.5
    says: The least clearance that a reduction may leave over an obstacle.
    cases:
      - when: served_by_asr
        cite: 10.5.5a
        value: lowest_reduction
      - when: obstacle.kind == "structure"
        cite: 10.5.5b
        says: The ground under a structure keeps the clearance for terrain.
        value: max(lowest_reduction, least_clearance_over_terrain(obstacle) - obstacle.height otherwise 0 ft)
      - cite: 10.5.5b
        value: least_clearance_over_terrain(obstacle)

  unreduced_altitude:
    cite: 10.5.5
    says: The altitude that the sector would need without its reduction.
    when: reduction_applies
    report: true
    let:
      worst: highest(o in obstacles(evaluation_area) where counts(o) by assumed_top(o) + unreduced_clearance(o))
    value: round_up(assumed_top(worst) + unreduced_clearance(worst), altitude_increment)

  reduction_range:
    cite: 10.5.5
    says: How far from the intermediate fix a descent from that altitude must begin. Beyond it, no reduction is needed.
    gives: NM
    let:
      fix: reduced_clearance.intermediate_fix
    value: max(unreduced_altitude - fix.altitude, 0 ft) / 250 ft/NM
    examples:
      - given:
          unreduced_altitude: 9000 ft
          reduced_clearance: {to: 1000 ft, intermediate_fix: {position: 37N 120W, altitude: 4000 ft}}
        expect: 20.0 NM

checks:
  reduction_is_not_in_precipitous_terrain:
    cite: 10.5.5
    says: Clearance is reduced only where precipitous terrain is not a factor.
    when: given(reduced_clearance) and given(precipitous)
    must: not precipitous
    else: The terrain is precipitous, so the reduction is not applied.

  reduction_is_justified:
    cite: 10.5.5
    says: The reduction serves a terminal route or vectors to an approach, and precipitous terrain is not a factor.
    when: reduction_applies
    judgement: '"{reduced_clearance.reason} ({reduced_clearance.approval})"'
    else: >-
      The reduction ({reduced_clearance.reason}) has no recorded approval. Without it the sector needs
      {unreduced_altitude}.

  reduction_is_granted_in_full:
    cite: 10.5.5b
    says: The clearance asked for is allowed over the controlling obstacle.
    when: reduction_applies and not served_by_asr
    should: reduced_clearance.to >= least_clearance(critical_obstacle) or not in_mountains(critical_obstacle)
    else: Under an ARSR the clearance stays at {controlling_clearance} over {controlling_obstacle}.

  reduction_stays_near_the_approach:
    cite: 10.5.5
    says: The whole sector is near enough to the intermediate fix to need the reduction.
    when: reduction_applies
    let:
      allowed: circle(reduced_clearance.intermediate_fix.position, reduction_range)
    must: not wider_than(without(area, allowed), edge_tolerance)
    else: The sector reaches more than {reduction_range} from the intermediate fix, beyond which it may not be reduced.

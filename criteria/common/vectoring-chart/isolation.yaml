# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How an isolation area relates to its neighbours. Each ruleset gives its size, as `built_isolation_area` and
# `least_area_round`.
study: vectoring-chart
for: sector

rules:
  is_isolation_area:
    cite: isolation
    says: Whether the sector isolates a feature.
    value: given(isolates)

  point_features:
    cite: isolation
    says: The isolated obstacles.
    value: union(isolates.obstacles)

  zone_feature:
    cite: isolation
    says: The outline of the isolated terrain, if there is any.
    value: isolates.zone otherwise nowhere()

  feature:
    cite: isolation
    says: All that is isolated.
    value: union(point_features, zone_feature)

  least_isolation_area:
    cite: isolation
    says: The least area that the criteria allow round the feature.
    value: least_area_round(sector)

  area:
    cite: boundaries
    says: The boundary as drawn or, for an isolation area without one, as built from its feature.
    cases:
      - when: given(boundary) and (adaptation == "multi-sensor" otherwise false)
        cite: multi-sensor layout
        value: boundary
      - when: given(boundary)
        cite: single-sensor layout
        value: boundary
      - when: isolates.narrowed
        cite: isolation
        value: least_isolation_area
      - cite: isolation
        value: built_isolation_area
    examples:
      - given: {adaptation: single-sensor, boundary: {circle: 5 NM, centre: 37N 120W}}
        expect: {holds: 37.08N 120W, excludes: 37.09N 120W}
      - given: {adaptation: multi-sensor, boundary: {circle: 5 NM, centre: 37N 120W}}
        expect: {holds: 37.08N 120W, excludes: 37.09N 120W}
      - says: A hill of 1 NM radius, 30 NM from the antenna, is isolated out to 4 NM.
        given:
          adaptation: single-sensor
          radar: {position: 36.5N 120W, ramp: true}
          isolates: {zone: {circle: 1 NM, centre: 37N 120W}}
        expect: {holds: 37.066N 120W, excludes: 37.068N 120W}

  is_the_feature(obstacle):
    cite: isolation
    says: Whether an obstacle is part of what is isolated. A tower on an isolated hill is not, unless it is named.
    value: >-
      obstacle in isolates.obstacles
      or (obstacle.is_ground and (obstacle.elevation >= isolates.above otherwise true)
          and inside(obstacle, zone_feature))

  isolated_nearby:
    cite: isolation
    says: >-
      The isolation areas whose features this sector may leave out: those that keep it at the full lateral clearance
      from the feature, as measured from either one's radar. One drawn too small gives no relief.
    let:
      flown: without(area, union(other.area for other in isolation_areas))
    cases:
      - when: is_isolation_area
        value: '[]'
      - value: >-
          [other for other in isolation_areas where meets(other.feature, evaluation_area)
          and not wider_than(overlap(flown, other.least_isolation_area), edge_tolerance)
          and not wider_than(overlap(flown, least_area_round(other)), edge_tolerance)]

  counts(obstacle):
    cite: isolation
    says: A buffer reaches into an isolation area, and leaves out the isolated feature and nothing else.
    value: not any(other.is_the_feature(obstacle) for other in isolated_nearby)

  neighbours:
    cite: isolation
    says: The sectors that an isolation area lies on or beside.
    value: '[other for other in sectors where other != sector and nearly_meets(other.area, area)]'

  higher_neighbours:
    cite: isolation
    says: Those with a higher altitude.
    value: '[other for other in neighbours where other.charted_altitude > charted_altitude]'

  charted_area:
    cite: boundaries
    says: The area to chart. A built isolation area stops where a higher sector begins.
    report: true
    draw: area
    cases:
      - when: given(boundary)
        value: boundary
      - cite: isolation
        value: without(area, union(other.area for other in higher_neighbours))

  charted_isolation_area:
    cite: isolation
    says: The map marks an isolation area as one.
    when: is_isolation_area
    draw: isolation
    value: charted_area

checks:
  isolation_area_is_wide_enough:
    cite: isolation
    says: The drawn area gives the feature its lateral clearance, except where a sector as high takes over.
    when: is_isolation_area and given(boundary)
    let:
      lacking: without(least_isolation_area, boundary)
      as_high: >-
        [other for other in sectors where other != sector and meets(other.area, lacking)
        and (other.altitude >= minimum_altitude otherwise other.minimum_altitude > minimum_altitude)]
      unprotected: without(lacking, union(other.area for other in as_high))
    must: not wider_than(lacking, edge_tolerance) or not wider_than(unprotected, edge_tolerance)
    else: The boundary is too near the feature, so the neighbouring sectors must still clear it.

  isolation_area_stops_at_higher_sectors:
    cite: isolation
    says: The drawn area does not reach into a sector with a higher altitude.
    each: other in higher_neighbours if is_isolation_area and given(boundary) else not_applicable()
    must: not wider_than(overlap(boundary, other.area), edge_tolerance)
    else: It reaches into {other}, whose altitude of {other.charted_altitude} is higher.

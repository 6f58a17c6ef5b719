# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  narrow_buffer:
    cite: 10.0.2a
    says: The lateral clearance near a single antenna.
    value: 3 NM

  wide_buffer:
    cite: 10.0.2a
    says: The lateral clearance far from a single antenna.
    value: 5 NM

  multi_sensor_buffer:
    cite: 10.0.2b
    says: The lateral clearance where the display merges several radars.
    value: 5 NM

  wide_buffer_range:
    cite: 10.2.4a(1)
    says: The range from the antenna at which the buffer widens.
    value: 60 NM if radar.reinforced_mssr else 40 NM
    examples:
      - {given: {radar: {position: 19N 99W, reinforced_mssr: true}}, expect: 60 NM, printed: true}
      - {given: {radar: {position: 19N 99W}}, expect: 40 NM, printed: true}

  buffered_area:
    cite: 10.2.4a
    says: The sector together with its buffer.
    let:
      far_part: at_or_beyond(area, radar.position, wide_buffer_range)
    cases:
      - when: adaptation == "multi-sensor"
        cite: 10.2.4a(2)
        value: buffer(area, multi_sensor_buffer)
      - when: not given(radar)
        cite: 10.2.4a(1)
        assumes: A sector that names no radar is taken to be far from the antenna.
        value: buffer(area, wide_buffer)
      - cite: 10.2.4a(1)
        says: The sector is divided at the range arc, and each part takes its own buffer. Neither is truncated.
        value: union(buffer(area, narrow_buffer), buffer(far_part, wide_buffer))
    examples:
      - says: An arc at exactly 40 NM takes 5 NM.
        given:
          adaptation: single-sensor
          radar: {position: 37N 120W}
          boundary: {circle: 40 NM, centre: 37N 120W}
        expect: {holds: 37.75N 120W, excludes: 37.752N 120W}

  wide_point_isolation_range:
    cite: 10.2.4b(1)(a)
    says: A point feature beyond this range takes the wide radius.
    value: 55 NM if radar.reinforced_mssr else 35 NM

  wide_zone_isolation_range:
    cite: 10.2.4b(2)(a)
    says: The parts of a zone feature beyond this range take the wide distance.
    cases:
      - when: radar.reinforced_mssr
        reading: The longer ranges for a reinforced MSSR are printed for point features only, so zones do not get them.
        value: 35 NM
      - value: 35 NM

  zone_narrowing_range:
    cite: 10.2.4b(2)(a)
    says: Within this range, the area round a zone feature may be narrowed.
    value: 40 NM

  wide_round_points(isolated):
    cite: 10.2.4b(1)(a)
    says: The wide circles round the distant point features.
    takes: {isolated: sector}
    value: buffer(beyond(isolated.point_features, radar.position, wide_point_isolation_range), wide_buffer)

  wide_round_zone(isolated):
    cite: 10.2.4b(2)(a)
    says: The wide band round the distant parts of the zone feature.
    takes: {isolated: sector}
    cases:
      - when: given(isolated.isolates.zone)
        value: buffer(beyond(isolated.zone_feature, radar.position, wide_zone_isolation_range), wide_buffer)
      - value: nowhere()

  built_isolation_area:
    cite: 10.2.4b
    says: The standard isolation area. Several features in one area take the altitude of the highest.
    cases:
      - when: adaptation == "multi-sensor"
        value: buffer(feature, multi_sensor_buffer)
      - when: not given(radar)
        assumes: A sector that names no radar is taken to be far from the antenna.
        value: buffer(feature, wide_buffer)
      - value: union(buffer(feature, narrow_buffer), wide_round_points(sector), wide_round_zone(sector))

  least_area_round(isolated):
    cite: 10.2.4b
    says: The same, narrowed where the aircraft is near enough to this sector's radar for the narrow buffer.
    takes: {isolated: sector}
    cases:
      - when: adaptation == "multi-sensor"
        value: buffer(isolated.feature, multi_sensor_buffer)
      - when: not given(radar)
        value: buffer(isolated.feature, wide_buffer)
      - value: >-
          union(
            buffer(isolated.feature, narrow_buffer),
            at_or_beyond(wide_round_points(isolated), radar.position, wide_buffer_range),
            at_or_beyond(wide_round_zone(isolated), radar.position, zone_narrowing_range))

checks:
  isolation_area_gives_relief:
    cite: 10.2.4b
    says: An isolation area is higher than a sector round it.
    when: is_isolation_area and count(neighbours) > 0
    should: any(other.charted_altitude < charted_altitude for other in neighbours)
    else: No neighbouring sector is lower than its {charted_altitude}, so isolating the feature gains nothing.

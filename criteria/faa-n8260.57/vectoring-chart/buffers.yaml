# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  narrow_buffer:
    cite: 10.5.3a(1)
    says: The lateral clearance near a single antenna.
    value: 3 NM

  wide_buffer:
    cite: 10.5.3a(1)
    says: The lateral clearance far from a single antenna.
    value: 5 NM

  wide_buffer_range:
    cite: 10.5.3a(1)
    says: The range from the antenna at which the buffer widens.
    value: 40 NM

  multi_sensor_buffer:
    cite: 10.5.3a(2)
    says: The lateral clearance where the display merges several radars.
    value: 5 NM

  with_buffer(area):
    cite: 10.5.3a
    says: A piece of ground together with its lateral clearance.
    let:
      far_part: at_or_beyond(area, radar.position, wide_buffer_range)
      far_obstacles: at_or_beyond(buffer(area, wide_buffer), radar.position, wide_buffer_range)
    cases:
      - when: adaptation == "multi-sensor"
        cite: 10.5.3a(2)
        value: buffer(area, multi_sensor_buffer)
      - when: not given(radar)
        cite: 10.5.3a(1)
        assumes: A sector that names no radar is taken to be far from the antenna.
        value: buffer(area, wide_buffer)
      - cite: 10.5.3a(1)
        reading: >-
          The note to 10.5.2b measures the range to the obstacle, while 10.5.3a(1) can also be read as the range of the
          boundary. The wide buffer applies where either is at the range or beyond.
        value: union(buffer(area, narrow_buffer), far_obstacles, buffer(far_part, wide_buffer))

  buffered_area:
    cite: 10.5.3a
    says: The sector together with its buffer.
    value: with_buffer(area)
    examples:
      - says: An edge 38 NM from the antenna. Ground at 42.5 NM counts, being beyond 40 NM.
        given:
          adaptation: single-sensor
          radar: {position: 37N 120W}
          boundary: {circle: 38 NM, centre: 37N 120W}
        expect: {holds: 37.709N 120W, excludes: 37.72N 120W}

  least_area_round(isolated):
    cite: 10.5.2a(1)
    says: An isolation area's feature, together with the buffer that applies at its range from this sector's radar.
    takes: {isolated: sector}
    value: with_buffer(isolated.feature)

  built_isolation_area:
    cite: 10.5.2a(1)
    says: An isolation area needs no more than that.
    value: least_isolation_area

checks:
  isolation_area_is_higher:
    cite: 10.5.2a(1)
    says: An isolation area is higher than the sectors round it.
    each: other in [s for s in neighbours where not s.is_isolation_area] if is_isolation_area else not_applicable()
    must: charted_altitude > other.charted_altitude
    else: Its {charted_altitude} is not above the {other.charted_altitude} of {other}.

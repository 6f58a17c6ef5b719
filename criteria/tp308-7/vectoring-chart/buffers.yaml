# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  narrow_buffer:
    cite: Annex B 3
    says: The lateral clearance near the antenna.
    value: 3 NM

  wide_buffer:
    cite: Annex B 3
    says: The lateral clearance far from the antenna.
    value: 5 NM

  narrow_buffer_range:
    cite: Annex B 3
    says: The narrow buffer holds up to and including this range.
    value: 60 NM

  antennas:
    cite: Annex B 5
    says: The radars whose data may be shown. The one farthest from an obstacle sets its buffer.
    value: ([radar] if adaptation == "single-sensor" else radars) otherwise []

  far_part(area):
    cite: Annex B 5
    says: The part of a piece of ground that is beyond that range from any of them.
    value: union(beyond(area, antenna.position, narrow_buffer_range) for antenna in antennas)

  buffered_area:
    cite: Annex B 3
    says: The sector together with its buffer.
    cases:
      - when: count(antennas) == 0
        assumes: A sector with no stated radar is taken to be far from the antenna.
        value: buffer(area, wide_buffer)
      - reading: >-
          Paragraphs 2 and 5 measure the range to the obstacle, while paragraph 3 can also be read as the range of the
          boundary. The wide buffer applies where either is beyond it.
        value: >-
          union(buffer(area, narrow_buffer), far_part(buffer(area, wide_buffer)), buffer(far_part(area), wide_buffer))
    examples:
      - says: A second antenna, 90 NM away, widens the buffer to 5 NM.
        given:
          adaptation: multi-sensor
          radars: {NEAR: {position: 50N 100W}, FAR: {position: 48.5N 100W}}
          boundary: {circle: 1 NM, centre: 50N 100W}
        expect: {holds: 50.099N 100W, excludes: 50.101N 100W}

  has_ramp_radar:
    cite: Annex B 2
    says: Whether all of those radars meet the RAMP specification.
    cases:
      - when: count(antennas) > 0 and all(given(antenna.ramp) for antenna in antennas)
        value: all(antenna.ramp for antenna in antennas)
      - assumes: A radar that is not stated to meet the RAMP specification is taken not to.
        value: "false"

  least_area_round(isolated):
    cite: Annex B 2
    says: An isolation area's feature, with the buffer for its range. Only a RAMP radar may use the narrow one.
    takes: {isolated: sector}
    cases:
      - when: has_ramp_radar
        value: union(buffer(isolated.feature, narrow_buffer), buffer(far_part(isolated.feature), wide_buffer))
      - value: buffer(isolated.feature, wide_buffer)

  built_isolation_area:
    cite: Annex B 6b(3)
    says: An isolation area needs no more than that.
    value: least_isolation_area

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 221a: the minimum sector altitude (MSA).
study: approach
for: minimum_sector
cite: Vol 1 221a
extends: emergency_clearance

rules:
  stated_altitude:
    cite: Vol 1 221a
    says: The altitude that the study gives the sector.
    when: given(sector.altitude)
    report: true
    value: sector.altitude

  is_divided:
    cite: Vol 1 221a
    says: Whether the sector is less than the whole circle.
    value: given(sector.first_bearing) or given(sector.last_bearing)

  spread:
    cite: Vol 1 221a
    says: The angle that it covers.
    gives: deg
    value: 360 deg - mod(sector.first_bearing - sector.last_bearing, 360 deg) if is_divided else 360 deg

  evaluation_area:
    cite: Vol 1 221a
    says: The sector and 4 NM all round it. Its bearings are towards the centre.
    report: true
    draw: surround
    let:
      centre: sector_altitudes.centre
      variation: centre.variation otherwise airport.variation
      first_radial: true_bearing(sector.first_bearing, variation) + 180 deg
    cases:
      - when: spread < 360 deg
        value: buffer(ring_sector(centre.position, first_radial, first_radial + spread, 0 NM, sector_radius), 4 NM)
      - value: circle(centre.position, sector_radius + 4 NM)

  minimum_altitude:
    replaces: true
    examples: [{says: The note to Table 3-1., printed: true, given: {unrounded_altitude: 2036 ft}, expect: 2100 ft}]

checks:
  sector_is_wide_enough:
    cite: Vol 1 221a
    says: A sector spreads over at least 90 degrees.
    when: is_divided
    must: round_nearest(spread, 0.01 deg) >= 90 deg
    else: The sector spreads over {spread}, and needs 90 deg.

  sector_is_worth_keeping:
    cite: Vol 1 221a
    says: A sector within 300 ft of a higher neighbour is raised and combined with it.
    when: count(minimum_sectors) > 1
    let:
      own: stated_altitude otherwise minimum_altitude
      neighbours: >-
        [s.stated_altitude otherwise s.minimum_altitude for s in minimum_sectors where s != minimum_sector
        and (abs(s.sector.first_bearing - sector.last_bearing) < 0.01 deg
        or abs(s.sector.last_bearing - sector.first_bearing) < 0.01 deg)]
    should: not any(own <= other <= own + 300 ft for other in neighbours)
    else: A neighbouring sector is no more than 300 ft above this one's {own}, so they should be combined.

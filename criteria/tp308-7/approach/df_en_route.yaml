# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 810: the safe altitudes of an emergency DF facility.
study: approach
for: df_sector
cite: Vol 1 810
extends: level_segment

rules:
  is_whole_circle:
    cite: Vol 1 810
    says: Whether the sector has no division lines.
    value: not given(first_bearing) and not given(last_bearing)

  division_lines:
    cite: Vol 1 810
    says: The true bearings of its two division lines.
    value: '[true_bearing(b, facility.variation otherwise airport.variation) for b in [first_bearing, last_bearing]]'

  reach:
    cite: Vol 1 810
    says: Its outer radius.
    value: outer_radius otherwise df_radius

  sector_ground:
    cite: Vol 1 810
    says: The sector itself.
    cases:
      - when: is_whole_circle
        value: ring_sector(facility.position, 0 degT, 0 degT, inner_radius, reach)
      - value: ring_sector(facility.position, first(division_lines), last(division_lines), inner_radius, reach)

  evaluation_area:
    cite: Vol 1 810
    says: The sector, and the ground within 6 NM or 20 deg of a division line, whichever is more.
    reading: An arc between an inner and an outer sector is a division line too.
    report: true
    let:
      centre: facility.position
      wedges: '[ring_sector(centre, b - 20 deg, b + 20 deg, inner_radius, reach) for b in division_lines]'
      beside: buffer(sector_ground, 6 NM) if is_whole_circle else union([buffer(sector_ground, 6 NM)] + wedges)
    value: overlap(beside, circle(centre, max(reach, df_radius)))

  primary_area:
    cite: Vol 1 810
    says: All of it has the full clearance.
    value: evaluation_area

  secondary_share(obstacle): {cite: Vol 1 810, says: There is no secondary area., value: "0"}
  secondary_clearance(obstacle): {cite: Vol 1 810, says: There is no secondary area., value: 0 ft}

  primary_clearance(obstacle):
    cite: Vol 1 810
    says: The clearance is greater in mountainous areas.
    reading: The text gives "1,500 or 2,000" ft in mountainous areas. The greater is taken.
    value: 2000 ft if in_mountains(obstacle) else 1000 ft

  altitude_increment: {cite: Vol 1 810, says: Altitudes are multiples of this., value: 100 ft}

  accuracy_class(obstacle):
    cite: Annex E 1.1b(4)
    says: The row of the accuracy standards.
    value: '"initial"'

  stated_altitude:
    cite: Vol 1 810
    says: The altitude that the study gives the sector.
    when: given(altitude)
    report: true
    value: altitude

  altitude_floor:
    cite: Vol 1 810
    says: No sector is lower than the initial approach, or than a sector between it and the facility.
    gives: ft
    let:
      turns: '[s.leg.altitude for s in segments where s.phase == "initial" and given(s.leg.altitude)]'
      wedge: >-
        circle(facility.position, reach) if is_whole_circle
        else ring_sector(facility.position, first(division_lines), last(division_lines), 0 NM, reach)
      nearer: >-
        [s.altitude otherwise s.minimum_altitude for s in df_sectors
        where s.inner_radius < inner_radius and wider_than(overlap(s.sector_ground, wedge), 100 m)]
    value: max([0 ft] + turns + nearer)

  minimum_altitude:
    replaces: true
    cite: Vol 1 810
    says: The lowest altitude that may be published.
    report: true
    minimum: true
    gives: ft
    value: round_up(max(unrounded_altitude, altitude_floor), altitude_increment)

checks:
  sector_is_wide_enough:
    cite: Vol 1 810
    says: A sector spans 90 deg within 10 NM of the facility, and 45 deg beyond.
    when: not is_whole_circle and first_bearing != last_bearing
    let:
      span: mod(last_bearing - first_bearing, 360 deg)
      least: 90 deg if inner_radius < 10 NM else 45 deg
    must: span >= least
    else: The sector spans {span}; the minimum is {least}.

  sector_is_above_its_floor:
    cite: Vol 1 810
    says: The altitude is no lower than the initial approach, or than a sector nearer the facility.
    when: given(altitude)
    must: altitude >= altitude_floor
    else: "{altitude} is below the {altitude_floor} of the initial approach or of a nearer sector."

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 221: which sector and safe altitudes an approach has.
study: approach
for: procedure

rules:
  stated_sectors:
    cite: Vol 1 221a
    says: The sectors of the study.
    value: sector_altitudes.sectors

  minimum_sectors:
    cite: Vol 1 221a
    says: One subject for each sector or, where the study gives none, one that goes all round.
    subjects: true
    when: given(sector_altitudes)
    cases:
      - when: count(stated_sectors) == 0
        value: '[minimum_sector(name = "MSA")]'
      - value: >-
          [minimum_sector(name = "MSA {s.first_bearing} to {s.last_bearing}" otherwise "MSA", sector = s)
          for s in stated_sectors]

  least_sector_radius:
    cite: Vol 1 221a
    says: The radius is 25 NM, or as much more as takes in the landing surfaces, up to 30 NM.
    gives: NM
    let:
      places: '[airport.position] + [p for r in runways for p in [r.threshold, r.end]]'
      farthest: max(distance(sector_altitudes.centre.position, p) for p in places)
    value: clamp(farthest, 25 NM, 30 NM)

  sector_radius:
    cite: Vol 1 221a
    says: The radius that is protected, which is the study's where that is greater.
    gives: NM
    value: max(least_sector_radius, sector_altitudes.radius otherwise 0 NM)

  safe_areas:
    cite: Vol 1 221b
    says: The safe altitude is worked out where the study has a requirement for one.
    subjects: true
    when: given(safe_altitude)
    value: '[safe_area(name = "Safe Altitude 100 NM")]'

checks:
  safe_altitudes_are_established:
    cite: Vol 1 221
    says: A procedure has a minimum sector altitude and, where there is a requirement, a safe altitude.
    let:
      has_sectors: given(sector_altitudes) or given(terminal_arrival_area)
      lacking: '([] if has_sectors else ["sector_altitudes"]) + ([] if given(safe_altitude) else ["safe_altitude"])'
    should: has_sectors and given(safe_altitude)
    else: 'The study gives no {join(lacking, " or ")}, so that was not evaluated.'

  sector_radius_is_allowed:
    cite: Vol 1 221a
    says: A stated radius is from that least radius to 30 NM.
    when: given(sector_altitudes.radius)
    must: least_sector_radius <= sector_altitudes.radius <= 30 NM
    else: The radius is {sector_altitudes.radius}, and must be from {least_sector_radius} to 30 NM.

  sector_centre_is_omnidirectional:
    cite: Vol 1 221a
    says: The centre is not a localizer.
    when: given(sector_altitudes)
    must: sector_altitudes.centre.type not in ["LOC", "LOC/DME"]
    else: "{sector_altitudes.centre} is a localizer. Use the main omnidirectional facility in the area."

  sectors_go_all_round:
    cite: Vol 1 221a
    says: Each sector begins where another ends, and together they go round once.
    when: given(sector_altitudes) and (count(stated_sectors) > 1 or given(first(stated_sectors).first_bearing))
    must: >-
      abs(sum(s.spread for s in minimum_sectors) - 360 deg) < 0.01 deg
      and all(any(abs(s.last_bearing - t.first_bearing) < 0.01 deg for t in stated_sectors) for s in stated_sectors)
    else: The sectors leave a gap or overlap.

  rnav_has_one_sector:
    cite: Vol 1 221a
    says: An RNAV procedure has one altitude all round.
    when: given(sector_altitudes) and type in ["RNAV", "RNP"]
    must: count(stated_sectors) <= 1
    else: An RNAV procedure has one minimum sector altitude, and this has {count(stated_sectors)}.

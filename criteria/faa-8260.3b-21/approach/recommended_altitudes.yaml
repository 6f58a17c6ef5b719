# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.4g and h. The test studies work both printed examples from the FAF.
study: approach
for: mile_on_final

rules:
  recommended_altitude:
    cite: 10.1.4g
    says: The altitude on the descent, to the nearest 20 ft. None is issued below the MDA.
    report: true
    gives: ft
    let:
      altitude: round_nearest(profile_altitude(range), 20 ft)
    cases:
      - when: min(altitude, profile_altitude(range)) < so_far(lowest_mda)
        value: not_applicable("it is below the MDA")
      - value: altitude
    examples:
      - {given: {range: 5 NM, profile_altitude: 1681.564 ft, lowest_mda: 660 ft}, expect: 1680 ft, printed: true}
      - {given: {range: 4 NM, profile_altitude: 1363.128 ft, lowest_mda: 660 ft}, expect: 1360 ft, printed: true}
      - {given: {range: 3 NM, profile_altitude: 1044.692 ft, lowest_mda: 660 ft}, expect: 1040 ft, printed: true}
      - {given: {range: 2 NM, profile_altitude: 726.256 ft, lowest_mda: 660 ft}, expect: 720 ft, printed: true}
      - {given: {range: 1 NM, profile_altitude: 407.82 ft, lowest_mda: 660 ft}, expect: not applicable, printed: true}
      - {given: {range: 5 NM, profile_altitude: 2981.564 ft, lowest_mda: 1400 ft}, expect: 2980 ft, printed: true}
      - {given: {range: 4 NM, profile_altitude: 2663.128 ft, lowest_mda: 1400 ft}, expect: 2660 ft, printed: true}
      - {given: {range: 3 NM, profile_altitude: 2303.204 ft, lowest_mda: 1400 ft}, expect: 2300 ft, printed: true}
      - {given: {range: 2 NM, profile_altitude: 1943.28 ft, lowest_mda: 1400 ft}, expect: 1940 ft, printed: true}
      - {given: {range: 1 NM, profile_altitude: 1583.356 ft, lowest_mda: 1400 ft}, expect: 1580 ft, printed: true}

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4.5f and g.
study: approach
for: mile_on_final

rules:
  recommended_altitude:
    cite: 10.4.5f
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
      - given: {range: 5 NM, profile_altitude: 1689 ft, lowest_mda: 660 ft}
        expect: 1680 ft
        misprint: The notice prints 1700, which is not the nearest 20 ft.
      - {given: {range: 4 NM, profile_altitude: 1378 ft, lowest_mda: 660 ft}, expect: 1380 ft, printed: true}
      - given: {range: 3 NM, profile_altitude: 1067 ft, lowest_mda: 660 ft}
        expect: 1060 ft
        misprint: The notice prints 1070, which is not a multiple of 20 ft.
      - {given: {range: 2 NM, profile_altitude: 756 ft, lowest_mda: 660 ft}, expect: 760 ft, printed: true}
      - {given: {range: 1 NM, profile_altitude: 445 ft, lowest_mda: 660 ft}, expect: not applicable, printed: true}
      - {given: {range: 1 NM, profile_altitude: 386 ft, lowest_mda: 640 ft}, expect: not applicable, printed: true}

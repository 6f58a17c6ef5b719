# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.11: which glidepaths need a qualification surface (GQS).
study: approach
for: procedure
counterparts: [precision_minima.precision_qualification_surfaces]

rules:
  precision_qualification_surfaces:
    cite: Vol 3 2.11
    says: One surface for each DA of the main line, and for each that the study states for another.
    subjects: true
    let:
      main: '[main_line(c) for c in categories where has_glidepath and given(runway)]'
      others: '[m for m in minima where m.line in ["ILS-CAT-II", "LPV", "LNAV/VNAV", "RNP"] and given(m.altitude)]'
    value: >-
      distinct([surface_to(so_far(l.published_altitude), l.line == "RNP") for l in main
      where authorized(l.published_altitude)] + [surface_to(m.altitude, m.line in ["LNAV/VNAV", "RNP"]) for m in others])
    examples:
      - says: Each RNP line has its own DA.
        given: {type: RNP, categories: [A], minima: [{line: RNP, rnp: 0.1 NM, altitude: 400 ft},
          {line: RNP, rnp: 0.3 NM, altitude: 600 ft}]}
        expect: [baro-VNAV GQS to 400 ft, baro-VNAV GQS to 600 ft]

  surface_to(altitude, barometric):
    cite: Vol 3 2.11
    says: The surface out to one DA.
    takes: {altitude: ft, barometric: boolean}
    let:
      title: '"baro-VNAV GQS to {altitude}" if barometric else "GQS to {altitude}"'
    value: qualification_surface(name = title, decision_altitude = altitude, is_barometric = barometric)

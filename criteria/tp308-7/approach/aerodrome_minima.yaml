# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 106 and 120a: the minima that the aerodrome's status allows (Table 1-1).
study: approach
for: procedure

rules:
  is_precision_system(minima_line, category):
    cite: Vol 1 106
    says: A system is of the precision class if it is designed for minima below 250 ft.
    value: standard_height(minima_line, category) < 250 ft
    examples:
      - {given: {minima_line: LPV, category: A}, expect: true}
      - {given: {minima_line: LNAV/VNAV, category: A}, expect: false}

  height_by_status(aerodrome_status, landing_surface, precision_system):
    cite: Vol 1 120a
    says: The least height in Table 1-1. A precision system at a certified precision runway has none from here.
    takes: {precision_system: boolean}
    table:
      rows_by: aerodrome_status
      columns_by: landing_surface
      columns: [precision, non-precision, non-instrument]
      rows:
        certified:              [0 ft if precision_system else 250 ft, 250 ft, 500 ft]
        authorized or attested: [250 ft, 250 ft, 500 ft]
        none:                   [500 ft, 500 ft, 500 ft]
    examples:
      - {given: {aerodrome_status: certified, landing_surface: precision, precision_system: true}, expect: 0 ft}
      - {given: {aerodrome_status: certified, landing_surface: precision, precision_system: false}, expect: 250 ft}
      - {given: {aerodrome_status: attested, landing_surface: non-instrument, precision_system: true}, expect: 500 ft}
      - {given: {aerodrome_status: none, landing_surface: precision, precision_system: true}, expect: 500 ft}

  height_for_aerodrome(minima_line, category):
    cite: Vol 1 120a
    says: That height for a line of minima.
    gives: ft
    let:
      precision_system: is_precision_system(minima_line, category)
    cases:
      - when: minima_line == "circling"
        says: No row of the table asks more than this.
        value: 500 ft
      - when: given(airport.status) and given(runway.landing_surface)
        value: height_by_status(airport.status, runway.landing_surface, precision_system)
      - assumes: The study lacks the aerodrome's status or the runway's standard. Either may raise the minima.
        value: >-
          height_by_status(airport.status otherwise "certified", runway.landing_surface otherwise "precision",
          precision_system)

# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.35 and 7.1.38: the lateral guidance of an LPV or LP final, from the length of its runway.
module: rnav_fas_formulas

rules:
  fpap_distance(runway_length):
    cite: Vol 2 7.1.38b
    says: The distance from the threshold to the flight path alignment point (FPAP).
    calculator: 7.1-14
    takes: {runway_length: ft}
    value: max(runway_length, 9023 ft)
    examples: [{given: {runway_length: 6000 ft}, expect: 9023 ft}]

  garp_distance(runway_length):
    cite: Vol 2 3.2.42
    says: The distance to the azimuth reference point (GARP), which is 1,000 ft farther.
    calculator: 7.1-14 GARP
    takes: {runway_length: ft}
    value: fpap_distance(runway_length) + 1000 ft
    examples: [{given: {runway_length: 10000 ft}, expect: 11000 ft}]

  fas_length_offset(runway_length):
    cite: Vol 2 7.1.38c
    says: The distance from the end of the runway to the FPAP.
    calculator: 7.1-14 offset
    takes: {runway_length: ft}
    value: fpap_distance(runway_length) - runway_length
    examples: [{given: {runway_length: 6000 ft}, expect: 3023 ft}]

  fas_sector_angle(runway_length):
    cite: Vol 2 7.1.38c
    says: The lateral guidance sector angle (LGSA).
    calculator: 7.1-14 LGSA
    takes: {runway_length: ft}
    gives: deg
    value: 1.5 deg if runway_length > 12366 ft else round_nearest(atan(350 ft / garp_distance(runway_length)), 0.01 deg)
    examples:
      - {given: {runway_length: 6000 ft}, expect: 2.00 deg}
      - {given: {runway_length: 12366 ft}, expect: 1.50 deg, printed: true}
      - {given: {runway_length: 15000 ft}, expect: 1.50 deg}

  fas_course_width(runway_length):
    cite: Vol 2 7.1.38c
    says: Half the width of that sector at the threshold.
    calculator: 7.1-14 width
    takes: {runway_length: ft}
    gives: ft
    value: round_nearest(tan(1.5 deg) * garp_distance(runway_length), 1 ft) if runway_length > 12366 ft else 350 ft
    examples:
      - {given: {runway_length: 12366 ft}, expect: 350 ft}
      - {given: {runway_length: 15000 ft}, expect: 419 ft}

  least_intermediate_fix_distance(to_fpap, course_width):
    cite: Vol 2 7.1.35
    says: The least distance from the threshold to the intermediate fix.
    calculator: 7.1-13
    takes: {to_fpap: ft, course_width: ft}
    gives: NM
    value: 0.3 NM * (to_fpap / course_width) - to_fpap
    examples: [{given: {to_fpap: 9023 ft, course_width: 350 ft}, expect: 6.249 NM}]

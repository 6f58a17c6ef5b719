# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 5: the crossing height that an antenna gives, and where the glidepath meets the runway.
study: approach

rules:
  ils_crossing_height(antenna_distance, angle, threshold_elevation, ground_elevation):
    cite: Vol 3 App 5 1.1
    calculator: Vol 3 App 5 1.1 ILS
    says: >-
      The crossing height of an ILS. The ground is the runway's crown abeam the antenna or, where the terrain drops
      quickly, the antenna's base.
    takes: {antenna_distance: ft, angle: deg, threshold_elevation: ft, ground_elevation: ft}
    gives: ft
    value: tan(descending_angle(angle)) * antenna_distance - (threshold_elevation - ground_elevation)
    examples:
      - printed: true
        given: {antenna_distance: 1016 ft, angle: 3 deg, threshold_elevation: 100 ft, ground_elevation: 98 ft}
        expect: 51.25 ft
      - printed: true
        given: {antenna_distance: 1016 ft, angle: 3 deg, threshold_elevation: 100 ft, ground_elevation: 90 ft}
        expect: 43.25 ft
      - given: {antenna_distance: 1016 ft, angle: -3 deg, threshold_elevation: 100 ft, ground_elevation: 90 ft}
        expect: missing

  mls_crossing_height(antenna_distance, angle, threshold_elevation, phase_centre):
    cite: Vol 3 App 5 1.1
    calculator: Vol 3 App 5 1.1 MLS
    says: The crossing height of an MLS, from the elevation of its antenna's phase centre.
    takes: {antenna_distance: ft, angle: deg, threshold_elevation: ft, phase_centre: ft}
    gives: ft
    value: tan(descending_angle(angle)) * antenna_distance + (phase_centre - threshold_elevation)
    examples:
      - printed: true
        given: {antenna_distance: 1016 ft, angle: 3 deg, threshold_elevation: 100 ft, phase_centre: 107.2 ft}
        expect: 60.45 ft

  worksheet_gpi(crossing_height, angle):
    cite: Vol 3 App 5 1.1
    calculator: Vol 3 App 5 1.1 GPI
    says: The distance to the ground point of intercept. The worksheet does not round the crossing height first.
    takes: {crossing_height: ft, angle: deg}
    gives: ft
    value: gpi_distance(crossing_height, angle)
    examples:
      - {printed: true, given: {crossing_height: 51.2463 ft, angle: 3 deg}, expect: 977.84 ft}
      - {printed: true, given: {crossing_height: 43.2463 ft, angle: 3 deg}, expect: 825.19 ft}
      - {printed: true, given: {crossing_height: 60.4463 ft, angle: 3 deg}, expect: 1153.38 ft}
      - {printed: true, given: {crossing_height: 50 ft, angle: 3 deg}, expect: 954.06 ft}

  rpi_distance(crossing_height, angle, threshold_elevation, crown_elevation):
    cite: Vol 3 App 5 1.1
    calculator: Vol 3 App 5 1.1 RPI
    says: The distance to the runway point of intercept, where the glidepath meets the runway's crown.
    reading: The formula is lost. This one gives all four printed answers.
    takes: {crossing_height: ft, angle: deg, threshold_elevation: ft, crown_elevation: ft}
    gives: ft
    value: (crossing_height + threshold_elevation - crown_elevation) / tan(descending_angle(angle))
    examples:
      - printed: true
        given: {crossing_height: 51.2463 ft, angle: 3 deg, threshold_elevation: 100 ft, crown_elevation: 98 ft}
        expect: 1016.00 ft
      - printed: true
        given: {crossing_height: 43.2463 ft, angle: 3 deg, threshold_elevation: 100 ft, crown_elevation: 98 ft}
        expect: 863.35 ft
      - printed: true
        given: {crossing_height: 60.4463 ft, angle: 3 deg, threshold_elevation: 100 ft, crown_elevation: 98 ft}
        expect: 1191.55 ft
      - printed: true
        given: {crossing_height: 50 ft, angle: 3 deg, threshold_elevation: 100 ft, crown_elevation: 98 ft}
        expect: 992.22 ft

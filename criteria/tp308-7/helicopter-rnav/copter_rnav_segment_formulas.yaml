# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.1 to 8.2.5 and 8.2.14 to 8.2.18: conventions, gradients and secondary clearance.
study: approach

rules:
  copter_documented_angle(angle):
    cite: Vol 2 8.2.1
    says: Only a final result is rounded. A glidepath angle goes up to the next hundredth of a degree.
    calculator: 8.2.1
    takes: {angle: deg}
    value: documented_glidepath_angle(angle)
    examples: [{given: {angle: 3.04178 deg}, expect: 3.05 deg, printed: true}]

  copter_course_width:
    cite: Vol 2 8.2.2h
    says: The 350 ft of Table 8-4-1, to the quarter of a metre in which a course width is documented.
    gives: m
    value: documented_course_width(350 ft)
    examples: [{expect: 106.75 m, printed: true}]

  copter_feet_in(miles):
    cite: Vol 2 8.2.3
    says: A mile is exactly 1,852 m, and a foot 0.3048 m.
    calculator: 8.2.3
    takes: {miles: NM}
    value: pbn_feet_in(miles)
    examples: [{given: {miles: 1 NM}, expect: 6076.115486 ft}]

  copter_metres_in(length):
    cite: Vol 2 8.2.4
    says: A length in metres. The other conversions are those of the units, and are exact too.
    calculator: 8.2.4
    takes: {length: ft}
    gives: m
    value: length
    examples: [{given: {length: 1000 ft}, expect: 304.8 m, printed: true}]

  copter_earth_radius:
    cite: Vol 2 8.2.5b
    says: The r of the formulas, which is that of the other chapters.
    value: pbn_earth_radius
    examples: [{expect: 20890537 ft, printed: true}]

  copter_descent_gradient(first_altitude, last_altitude, run):
    cite: Vol 2 8.2.14a
    says: The descent gradient between two fixes.
    calculator: 8.2-10
    reading: The formula is lost. The words give the plain quotient, which is steeper than chapter 7's formula.
    takes: {first_altitude: ft, last_altitude: ft, run: NM}
    gives: ft/NM
    value: round_up((first_altitude - last_altitude) / run, 0.01 ft/NM)
    examples: [{given: {first_altitude: 3000 ft, last_altitude: 1500 ft, run: 4 NM}, expect: 375.0 ft/NM}]

  copter_gradient_angle(gradient):
    cite: Vol 2 8.2.14
    says: A descent gradient as an angle.
    calculator: 8.2.14
    takes: {gradient: ft/NM}
    value: atan(gradient)
    examples:
      - {given: {gradient: 400 ft/NM}, expect: 3.77 deg, printed: true}
      - {given: {gradient: 600 ft/NM}, expect: 5.64 deg, printed: true}
      - {given: {gradient: 478 ft/NM}, expect: 4.5 deg, printed: true}
      - {given: {gradient: 800 ft/NM}, expect: 7.5 deg, printed: true}

  copter_en_route_climb(altitude):
    cite: Vol 2 8.2.15e
    says: Table 8-2-5. The normal climb en route.
    takes: {altitude: ft}
    table:
      rows_by: altitude
      rows: {up to 5000 ft: 300 ft/NM, above 5000 ft to 10000 ft: 240 ft/NM}

  copter_en_route_slope(altitude):
    cite: Vol 2 8.2.15e
    says: That climb as a slope.
    calculator: 8-2-5
    takes: {altitude: ft}
    gives: number
    value: 1 / copter_en_route_climb(altitude)
    examples:
      - {given: {altitude: 5000 ft}, expect: 20.25, printed: true}
      - {given: {altitude: 5001 ft}, expect: 25.3, printed: true}
      - {given: {altitude: 10001 ft}, expect: not assessed}

  copter_low_crossing_altitude(needed, run):
    cite: Vol 2 8.2.15f
    says: The MCA from which the normal climb reaches an altitude of up to 5,000 ft, over a run from the latest fix.
    calculator: 8.2-11a
    reading: The formula and its example are lost. It is rebuilt from the steps and Table 8-2-5.
    takes: {needed: ft, run: NM}
    gives: ft
    value: round_up(needed - copter_en_route_climb(5000 ft) * run, 100 ft)
    examples: [{given: {needed: 4550 ft, run: 4 NM}, expect: 3400 ft}]

  copter_high_crossing_altitude(needed, run):
    cite: Vol 2 8.2.15f
    says: The same up to 10,000 ft.
    calculator: 8.2-11b
    reading: The formula is lost. The gentler climb is taken all the way, even where it starts below 5,000 ft.
    takes: {needed: ft, run: NM}
    gives: ft
    value: round_up(needed - copter_en_route_climb(10000 ft) * run, 100 ft)
    examples: [{given: {needed: 7000 ft, run: 4 NM}, expect: 6100 ft}]

  copter_secondary_clearance(outside_primary, secondary_width):
    cite: Vol 2 8.2.16e
    says: The clearance in the secondary area of a feeder or an initial segment.
    calculator: 8.2-12a
    reading: The formula is lost. The words give that of chapter 7's calculator 1-12a.
    takes: {outside_primary: ft, secondary_width: ft}
    value: rnav_initial_secondary_clearance(outside_primary, secondary_width)
    examples: [{given: {outside_primary: 0.125 NM, secondary_width: 0.5 NM}, expect: 375 ft}]

  copter_mountain_secondary_clearance(outside_primary, secondary_width, primary_clearance):
    cite: Vol 2 8.2.16e
    says: The same where the primary clearance is 1,500 or 2,000 ft.
    calculator: 8.2-12b
    reading: The formula is lost. Its note adds 500 or 1,000 ft, and that addition is not tapered.
    takes: {outside_primary: ft, secondary_width: ft, primary_clearance: ft}
    value: copter_secondary_clearance(outside_primary, secondary_width) + primary_clearance - 1000 ft
    examples: [{given: {outside_primary: 0.25 NM, secondary_width: 1 NM, primary_clearance: 2000 ft}, expect: 1375 ft}]

  copter_intermediate_secondary_clearance(outside_primary, secondary_width, adjustment):
    cite: Vol 2 8.2.17d
    says: The clearance in the secondary area of an intermediate segment.
    calculator: 8.2-13
    reading: The formula is lost. Chapter 7's calculator 1-12b is taken, which adds the adjustments.
    takes: {outside_primary: ft, secondary_width: ft, adjustment: ft}
    value: rnav_intermediate_secondary_clearance(outside_primary, secondary_width, adjustment)
    examples: [{given: {outside_primary: 0.125 NM, secondary_width: 0.5 NM, adjustment: 100 ft}, expect: 450 ft}]

  copter_least_intermediate_fix_distance:
    cite: Vol 2 8.2.17e
    says: The least distance from the fictitious helipoint to the intermediate fix of an LP approach.
    calculator: 8.2-14
    reading: The formula is lost. Chapter 7's calculator 1-13 is taken, with the figures of Table 8-4-1.
    gives: NM
    value: least_intermediate_fix_distance(copter_fpap_distance, 350 ft)
    examples: [{expect: 6.249 NM}]

  copter_pfaf_distance(altitude, elevation, crossing_height, angle):
    cite: Vol 2 8.2.18
    says: The distance from the heliport at which a barometric path reaches the intermediate altitude.
    calculator: 8.2-15
    reading: The formula is lost. Formula 4-11 repeats it.
    takes: {altitude: ft, elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    value: barometric_glidepath_distance(altitude, elevation, crossing_height, angle)
    examples:
      - {given: {altitude: 1500 ft, elevation: 100 ft, crossing_height: 10 ft, angle: 4.5 deg}, expect: 17661 ft}

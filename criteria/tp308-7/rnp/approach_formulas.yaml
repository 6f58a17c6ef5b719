# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.1 to 6.3: RNP values and the calculators up to the DA. "6.3-1" is chapter 6's calculator 3-1. A range is
# a distance before the threshold, along the track.
study: approach
module: rnp_approach_formulas

rules:
  rnp_table(flight_part, column):
    cite: Vol 2 6.1.1b
    says: Table 6-1-1. The RNP values of each segment.
    takes:
      flight_part: one of feeder, initial, intermediate, final, missed
      column: one of maximum, standard, minimum
    table:
      rows_by: flight_part
      columns_by: column
      columns: [maximum, standard, minimum]
      rows:
        feeder:                            [2 NM, 2 NM, 1 NM]
        initial or intermediate or missed: [1 NM, 1 NM, 0.1 NM]
        final:                             [0.5 NM, 0.3 NM, 0.1 NM]

  rnp_half_width(rnp):
    cite: Vol 2 6.2.3
    says: The area on each side of the track. There is no secondary area.
    takes: {rnp: NM}
    value: 2 * rnp

  rnp_turn_anticipation(radius, turn_angle):
    cite: Vol 2 6.1.6
    says: The distance of turn anticipation (DTA), as in chapter 7.
    calculator: 6.1-1
    takes: {radius: NM, turn_angle: deg}
    value: rnav_turn_anticipation(radius, turn_angle)
    examples: [{given: {radius: 3 NM, turn_angle: 70 deg}, expect: 2.10 NM}]

  rnp_turn_anticipation_in_feet(radius, turn_angle):
    cite: Vol 2 6.1.6
    says: The same distance, to the nearest foot.
    calculator: 6.1-1 feet
    takes: {radius: NM, turn_angle: deg}
    value: rnav_turn_anticipation_in_feet(radius, turn_angle)
    examples: [{given: {radius: 3 NM, turn_angle: 70 deg}, expect: 12764 ft}]

  least_rollout_range(height, crossing_height, angle, true_airspeed, missed_rnp):
    cite: Vol 2 6.3.6
    says: The final roll-out point (FROP) is 500 ft up, and 15 seconds before the DA, or 50 with a missed RNP below 1.
    calculator: 6.3-1
    takes: {height: ft, crossing_height: ft, angle: deg, true_airspeed: kt, missed_rnp: NM}
    gives: ft
    let:
      d_500: (500 ft - crossing_height) / tan(angle)
      per_knot: 84.39 ft if missed_rnp < 1 NM else 25.32 ft
    value: max(d_500, (height - crossing_height) / tan(angle) + (number(true_airspeed, kt) + 15) * per_knot)
    examples:
      - given: {height: 250 ft, crossing_height: 50 ft, angle: 3 deg, true_airspeed: 170 kt, missed_rnp: 1 NM}
        expect: 8586.5 ft
      - given: {height: 300 ft, crossing_height: 50 ft, angle: 3 deg, true_airspeed: 170 kt, missed_rnp: 1 NM}
        expect: 9454.5 ft
      - given: {height: 300 ft, crossing_height: 50 ft, angle: 3 deg, true_airspeed: 170 kt, missed_rnp: 0.9 NM}
        expect: 20382.4 ft

  final_arc_length(pfaf_range, rollout_range):
    cite: Vol 2 6.3.9a
    says: The length of an RF leg from the PFAF to the FROP.
    calculator: 6.3-3
    takes: {pfaf_range: ft, rollout_range: ft}
    value: pfaf_range - rollout_range
    examples: [{given: {pfaf_range: 30000 ft, rollout_range: 9000 ft}, expect: 21000 ft}]

  degrees_of_arc(length, radius):
    cite: Vol 2 6.3.9b
    says: The angle that an arc of this length turns through.
    calculator: 6.3-4
    takes: {length: ft, radius: ft}
    gives: deg
    value: length / radius * 1 rad
    examples: [{given: {length: 21000 ft, radius: 15000 ft}, expect: 80.214 deg}]

  length_of_arc(turn_angle, radius):
    cite: Vol 2 6.3.9c
    says: The length of an arc that turns through this angle.
    calculator: 6.3-5
    takes: {turn_angle: deg, radius: ft}
    gives: ft
    value: number(turn_angle, rad) * radius
    examples: [{given: {turn_angle: 60 deg, radius: 15000 ft}, expect: 15707.96 ft}]

  pfaf_x_on_arc(rollout_range, radius, turn_angle):
    cite: Vol 2 6.3.10b
    says: How far out along the straight course a PFAF on an RF leg lies.
    calculator: 6.3-6
    takes: {rollout_range: ft, radius: ft, turn_angle: deg}
    value: rollout_range + radius * sin(turn_angle)
    examples: [{given: {rollout_range: 9000 ft, radius: 15000 ft, turn_angle: 30 deg}, expect: 16500 ft}]

  pfaf_y_on_arc(radius, turn_angle):
    cite: Vol 2 6.3.10b
    says: How far to the side of that course it lies.
    calculator: 6.3-7
    takes: {radius: ft, turn_angle: deg}
    value: radius - radius * cos(turn_angle)
    examples: [{given: {radius: 15000 ft, turn_angle: 60 deg}, expect: 7500 ft}]

  veb_elevation(range, threshold_elevation, origin, slope):
    cite: Vol 2 6.3.11b
    says: The elevation of the final surface at a range.
    calculator: 6.3-9
    takes: {range: ft, threshold_elevation: ft, origin: ft, slope: number}
    gives: ft
    value: threshold_elevation + (range - origin) / slope
    examples: [{given: {range: 10500 ft, threshold_elevation: 1200 ft, origin: 2500 ft, slope: 20}, expect: 1600 ft}]

  rnp_da_for_height(height, threshold_elevation):
    cite: Vol 2 6.3.12a
    says: The DA at a height above the threshold (HATh).
    calculator: 6.3-10 DA
    takes: {height: ft, threshold_elevation: ft}
    value: height + threshold_elevation
    examples: [{given: {height: 250 ft, threshold_elevation: 1200 ft}, expect: 1450 ft}]

  rnp_glidepath_range(da, threshold_elevation, crossing_height, angle):
    cite: Vol 2 6.3.12b
    says: The range at which the glidepath comes down to a DA. Unlike calculator 1-15a of chapter 7, it rounds up.
    calculator: 6.3-11 distance
    takes: {da: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      r: pbn_earth_radius
      arc: 90 deg - angle - asin(cos(angle) * (r + threshold_elevation + crossing_height) / (r + da))
    value: round_up(r * number(arc, rad), 1 ft)
    examples: [{given: {da: 1450 ft, threshold_elevation: 1200 ft, crossing_height: 55 ft, angle: 3 deg}, expect: 3715 ft}]

  rnp_decision_range(da, threshold_elevation, crossing_height, angle, origin):
    cite: Vol 2 6.3.12a
    says: The range of the DA point, which leaves room for the height loss before the origin of the surface.
    calculator: 6.3-10
    reading: The formula's "DEV" is read as the origin, D VEB.
    takes: {da: ft, threshold_elevation: ft, crossing_height: ft, angle: deg, origin: ft}
    gives: ft
    let:
      on_glidepath: rnp_glidepath_range(da, threshold_elevation, crossing_height, angle)
    value: round_up(max(origin + height_loss_distance(angle), on_glidepath), 1 ft)
    examples:
      - given: {da: 1450 ft, threshold_elevation: 1200 ft, crossing_height: 55 ft, angle: 3 deg, origin: 2455 ft}
        expect: 3715 ft
      - given: {da: 1450 ft, threshold_elevation: 1200 ft, crossing_height: 55 ft, angle: 3 deg, origin: 3000 ft}
        expect: 3955 ft

  rnp_da_over_penetration(range, penetration, slope, threshold_elevation, crossing_height, angle):
    cite: Vol 2 6.3.12b
    says: The DA moves out to where the surface is as high as the obstacle.
    calculator: 6.3-11
    reading: As printed, the height has the threshold's elevation taken off it, which is too low. That term is left out.
    takes: {range: ft, penetration: ft, slope: number, threshold_elevation: ft, crossing_height: ft, angle: deg}
    gives: ft
    let:
      height: tan(angle) * (range + penetration * slope) + crossing_height
    value: round_up(threshold_elevation + height, 1 ft)
    examples:
      - given: {range: 6000 ft, penetration: 30 ft, slope: 20, threshold_elevation: 1200 ft, crossing_height: 55 ft,
          angle: 3 deg}
        expect: 1601 ft

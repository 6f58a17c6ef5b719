# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4: the calculators of the missed approach. Line AB is where the height loss ends and the climb starts.
study: approach
module: rnp_missed_formulas

rules:
  rnp_splay_length(rnp):
    cite: Vol 2 6.4.3b
    says: The distance in which the area widens, at 15 degrees, from this RNP to RNP 1.
    calculator: 6.4-1
    takes: {rnp: NM}
    value: 7.464 * (1 NM - rnp)
    examples: [{given: {rnp: 0.3 NM}, expect: 5.2248 NM}]

  least_distance_to_missed_turn(true_airspeed):
    cite: Vol 2 6.4.4a
    says: Below RNP 1, the least distance from the DA point to a turn.
    calculator: 6.4-2
    reading: >-
      The formula takes 10 kt off the airspeed. The worst case for a least distance is a tailwind, and FAA Order 8260.52
      adds it in the same formula, so it is added.
    takes: {true_airspeed: kt}
    gives: ft
    value: 10 s * (true_airspeed + 10 kt)
    examples: [{given: {true_airspeed: 170 kt}, expect: 3038.1 ft}]

  greatest_reach_of_low_rnp(rnp, true_airspeed):
    cite: Vol 2 6.4.4c
    says: How far an RNP below 1 may be kept in the missed approach, as an inertial system drifts 8 NM in an hour.
    calculator: 6.4-3
    takes: {rnp: NM, true_airspeed: kt}
    gives: NM
    value: (rnp - 0.05 NM) * (true_airspeed - 10 kt) / 8 kt
    examples: [{given: {rnp: 0.3 NM, true_airspeed: 130 kt}, expect: 3.75 NM}]

  height_loss_distance(angle):
    cite: Vol 2 6.4.5a
    says: The length of section 1a, in which 50 ft is lost after the DA.
    calculator: 6.4-4
    takes: {angle: deg}
    value: 50 ft / tan(angle)
    examples: [{given: {angle: 3 deg}, expect: 954.06 ft}]

  rnp_surface_at_ab(decision_range, origin, slope, threshold_elevation, angle):
    cite: Vol 2 6.4.5b
    says: The elevation of the missed approach surface (HMAS) on line AB.
    calculator: 6.4-5
    takes: {decision_range: ft, origin: ft, slope: number, threshold_elevation: ft, angle: deg}
    gives: ft
    value: threshold_elevation + (decision_range - origin - height_loss_distance(angle)) / slope
    examples:
      - given: {decision_range: 5000 ft, origin: 2500 ft, slope: 20, threshold_elevation: 1200 ft, angle: 3 deg}
        expect: 1277.30 ft

  rnp_section_1b_elevation(at_ab, run, missed_slope):
    cite: Vol 2 6.4.5c
    says: The elevation of section 1b at a distance along the track from line AB.
    calculator: 6.4-6
    takes: {at_ab: ft, run: ft, missed_slope: number}
    value: at_ab + run / missed_slope
    examples: [{given: {at_ab: 1277 ft, run: 8000 ft, missed_slope: 40}, expect: 1477 ft}]

  rnp_height_adjustment(penetration, angle, missed_slope, slope):
    cite: Vol 2 6.4.6b
    says: What a penetration of the missed approach surface adds to the HATh.
    calculator: 6.4-7
    reading: The divisor is printed as the product of the slopes, which would cancel. Their sum just clears the obstacle.
    takes: {penetration: ft, angle: deg, missed_slope: number, slope: number}
    value: penetration * tan(angle) * missed_slope * slope / (missed_slope + slope)
    examples:
      - says: Line AB moves 400 ft out, which gains 20 ft on the final surface and 10 ft in the climb.
        given: {penetration: 30 ft, angle: 3 deg, missed_slope: 40, slope: 20}
        expect: 20.96 ft

  rnp_adjusted_range(height, adjustment, crossing_height, angle):
    cite: Vol 2 6.4.6c
    says: The range of the DA point after that adjustment.
    calculator: 6.4-8
    takes: {height: ft, adjustment: ft, crossing_height: ft, angle: deg}
    value: (height + adjustment - crossing_height) / tan(angle)
    examples: [{given: {height: 300 ft, adjustment: 21 ft, crossing_height: 55 ft, angle: 3 deg}, expect: 5075.6 ft}]

  rnp_adjusted_da(range, threshold_elevation, crossing_height, angle):
    cite: Vol 2 6.4.6c
    says: The DA at that range.
    calculator: 6.4-9
    takes: {range: ft, threshold_elevation: ft, crossing_height: ft, angle: deg}
    value: tan(angle) * range + threshold_elevation + crossing_height
    examples:
      - {given: {range: 5075.6 ft, threshold_elevation: 1200 ft, crossing_height: 55 ft, angle: 3 deg}, expect: 1521.0 ft}

  rnp_climb_gradient(elevation, at_ab, run):
    cite: Vol 2 6.4.6f
    says: The climb that lifts section 1b over an obstacle.
    calculator: 6.4-10
    takes: {elevation: ft, at_ab: ft, run: ft}
    gives: ft/NM
    value: round_up(8000 ft/NM * (elevation - at_ab) / run, 5 ft/NM)
    examples: [{given: {elevation: 2000 ft, at_ab: 1277 ft, run: 20000 ft}, expect: 290 ft/NM}]

  rnp_steepest_climb:
    cite: Vol 2 6.4.6f
    says: The steepest climb that a missed approach may rely on.
    value: 425 ft/NM

  rnp_missed_slope(gradient):
    cite: Vol 2 6.4.6f
    says: The slope of section 1b for a climb, which is calculator 4-10 turned round.
    takes: {gradient: ft/NM}
    gives: number
    value: 8000 ft/NM / gradient
    examples:
      - {given: {gradient: 425 ft/NM}, expect: 18.82, printed: true}
      - {given: {gradient: 200 ft/NM}, expect: 40.00}

  rnp_climb_termination(da, gradient, run):
    cite: Vol 2 6.4.6g
    says: The altitude above which that climb is no longer needed.
    calculator: 6.4-11
    reading: >-
      Only the legend survives. This is the altitude that the climb reaches abeam the obstacle. It starts from the DA
      on line AB, without the height loss, which gives the higher altitude.
    takes: {da: ft, gradient: ft/NM, run: ft}
    gives: ft
    value: round_up(da + gradient * run, 100 ft)
    examples: [{given: {da: 1500 ft, gradient: 290 ft/NM, run: 20000 ft}, expect: 2500 ft}]

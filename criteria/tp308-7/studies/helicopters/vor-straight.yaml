format: 1
kind: approach
name: vor-straight
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: VOR
facility: NAV
fixes:
  NAV: {position: 29.9331721N 40.0000000W, type: VOR/DME, variation: 0E}
  FAR: {position: 30.1670668N 40.0000000W, type: VOR/DME, variation: 0E}
  START: 29.8622646N 40.0813230W
  MID: 29.9095419N 40.0271205W
  MAP: 29.9895515N 40.0000000W
minima: [{line: straight-in, altitude: 460 ft, visibility: 0.5 SM}]
final:
  - {path: IF, fix: START, role: IAF, navaid: NAV, altitude: 6000 ft}
  - {path: TF, fix: MID, role: IF, navaid: NAV, altitude: 2700 ft}
  - {path: TF, fix: NAV, role: FAF, navaid: NAV, altitude: 1400 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: FAR, navaid: FAR, course: 360 degM, altitude: 3000 ft}

test:
  says: >-
    The descents are 825, 650 and 350 ft/NM, with a turn of 45 deg over the VOR. The MAP is 3,800 ft short. The
    missed approach surface starts at 210 ft and rises 20:1, and 4:1 across the secondary area. The area is 6 NM to
    each side after 7.5 NM.
  obstacles:
    - {id: final, position: 29.9665861N 40.0000000W, elevation: 200.0 ft}
    - {id: through, position: 30.0229653N 40.0000000W, elevation: 818.6 ft}
    - {id: below, position: 30.0396721N 40.0000000W, elevation: 1120.4 ft}
    - {id: beside, position: 30.0507159N 39.9458776W, elevation: 1796.9 ft}
  expect:
    procedure:
      procedure_name: COPTER VOR 360°
      straight_in_gradient: 350 ft/NM
      helicopter_descent_is_optimum: pass
      final_is_long_enough: pass
      final_passes_through_the_landing_area: pass
      map_is_not_short_of_the_landing_area: advice
      stated_minima_are_checked: pass
      circling_lines: []
    START to MID: {helicopter_descent_is_allowed: fail}
    MID to NAV:
      course_is_aligned: pass
      shortest_length: 1.0 NM
      steep_helicopter_descent_is_approved: needs-approval
    NAV to MAP: {minimum_altitude: 460 ft}
    straight-in A: {minimum_altitude: 480 ft, height: 460 ft, visibility: 0.75 SM, stated_visibility_is_enough: fail}
    missed approach A:
      greatest_penetration: {value: 1 ft, within: 0.4 ft}
      penetrations: ["missed approach A, the straight area: through", "missed approach A, the straight area: beside"]
      evaluation_area:
        holds: [30.1148018N 39.8848926W, 30.0521837N 40.0697240W]
        excludes: [30.1148014N 39.8845082W, 30.0521835N 40.0701081W]
    "missed approach A, the straight area: beside": {penetration: {value: 1 ft, within: 0.4 ft}}

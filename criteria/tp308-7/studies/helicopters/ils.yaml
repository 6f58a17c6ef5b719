format: 1
kind: approach
name: ils
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, end_elevation: 0 ft,
    touchdown_zone_elevation: 0 ft, width: 150 ft, approach_lights: none}
runway: "36"
type: ILS
name_letter: Z
facility: LOC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  LOC: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  FAR: {position: 30.2673049N 40.0000000W, type: VOR/DME, variation: 0E}
  MID: 29.9164650N 40.0000000W
  FAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: MID, role: IF, navaid: LOC, altitude: 1700 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: LOC, course: 360 degM, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: LOC, course: 360 degM}
missed_approach:
  - {path: CF, fix: FAR, navaid: FAR, course: 360 degM, altitude: 2000 ft}

test:
  says: >-
    An unlit runway keeps a height of 200 ft, where an aeroplane would need 250 ft. An intermediate of 2 NM is
    enough. The MAP is 150 ft above the crossing height, so 2,862 ft from the threshold, which is over half a mile.
  expect:
    procedure: {procedure_name: COPTER ILS Z RWY 36, ils_final_is_long_enough: pass, ils_final_is_short: pass}
    MID to FAF: {segment_is_long_enough: pass, helicopter_descent_is_optimum: pass}
    ILS A: {minimum_altitude: 200 ft, visibility: 0.75 SM}

# Feeder routes to a procedure turn and to a straight initial segment.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.090628N 39.424172W, elevation: 0 ft, variation: 0E}
runways: {36: {threshold: 30.082275N 39.424172W, end: 30.098981N 39.424172W, threshold_elevation: 0 ft}}
runway: 36
type: VOR
facility: NAV
fixes:
  NAV: {position: 29.998741N 39.424172W, type: VOR/DME, variation: 0E}
  WEST: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E, service_range: 12 NM}
  SOUTH: {position: 29.771907N 39.277468W, type: VOR/DME, variation: 0E}
  IAF: 29.664594N 39.424172W
  IF: 29.831670N 39.424172W
  MAP: 30.082275N 39.424172W
transitions:
  WEST:
    - {path: IF, fix: WEST, altitude: 7000 ft}
    - {path: TF, fix: NAV, altitude: 4000 ft}
    - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, turn: right, distance: 10 NM, altitude: 2000 ft}
  SOUTH:
    - {path: IF, fix: SOUTH, altitude: 5000 ft}
    - {path: TF, fix: IAF, role: IAF, altitude: 2000 ft}
    - {path: TF, fix: IF, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2000 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 0 degM, altitude: 1500 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 0 degM}

test:
  says: >-
    A feeder has the areas of an airway, and stops square at a course reversal. It descends 3,000 ft in 30 NM on one
    route, and 3,000 ft in 10 NM on the other, which turns by 130 degrees.
  obstacles:
    - {id: secondary, position: 30.083394N 39.807895W, elevation: 3000 ft}
    - {id: beside the first fix, position: 30.108594N 40.000000W, elevation: 3500 ft}
    - {id: outside, position: 30.100268N 39.807862W, elevation: 9000 ft}
  expect:
    "WEST: WEST to NAV":
      unrounded_altitude: 3250 ft
      turn_from_the_airway_is_clear: not-assessed
      feeder_gradient: 100 ft/NM
      feeder_descent_is_optimum: pass
      feeder_is_within_service_range: fail
      primary_area:
        holds: [29.933025N 39.712276W, 30.066345N 39.711891W, 29.948621N 39.424653W]
        excludes: [29.932690N 39.712277W, 30.066679N 39.711891W, 29.948620N 39.424269W]
      evaluation_area:
        holds: [29.899610N 39.712373W, 30.099758N 39.711795W]
        excludes: [29.899276N 39.712374W, 30.100093N 39.711794W]
    "SOUTH: SOUTH to IAF":
      feeder_descent_is_optimum: advice
      feeder_descent_is_within_limit: pass
      feeder_turn_is_within_limit: fail
      feeder_is_not_below_the_initial_fix: fail

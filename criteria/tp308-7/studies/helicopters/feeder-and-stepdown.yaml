format: 1
kind: approach
name: feeder-and-stepdown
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
requires_dme: true
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR/DME, variation: 0E}
  OUT: 30.1670668N 40.0000000W
  STEP: 29.9665861N 40.0000000W
transitions:
  north:
    - {path: IF, fix: OUT, altitude: 7000 ft}
    - {path: TF, fix: NAV, role: IAF, altitude: 1500 ft}
    - {path: PI, fix: NAV, navaid: NAV, course: 135 degM, turn: right, distance: 5 NM, altitude: 1200 ft}
final:
  - {path: CF, fix: STEP, role: stepdown, navaid: NAV, course: 360 degM, distance: 3 NM, altitude: 720 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The feeder loses 5,500 ft in 10 NM, which only a helicopter may. The descent to the stepdown fix is 480 ft in 3 NM.
  expect:
    "north: OUT to NAV":
      descent_gradient: 550 ft/NM
      helicopter_descent_is_allowed: pass
      helicopter_descent_is_optimum: advice
    procedure: {descent_to_stepdown_is_gentle: fail, stepdown_is_near_the_facility: pass}

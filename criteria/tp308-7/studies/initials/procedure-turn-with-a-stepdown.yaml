# A turn over the intermediate fix with a stepdown fix inbound, and feeders that are routes of their own.
format: 1
kind: approach
name: procedure-turn-with-a-stepdown
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
categories: [C]
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
  STEP: 29.766099N 40.000000W
  HIGH: {position: 29.832373N 39.616753W, type: VOR/DME, variation: 0E}
  LOW: {position: 29.832373N 40.383247W, type: VOR/DME, variation: 0E}
transitions:
  high:
    - {path: IF, fix: HIGH}
    - {path: TF, fix: IF, altitude: 7000 ft}
  low:
    - {path: IF, fix: LOW}
    - {path: TF, fix: IF, altitude: 5000 ft}
  turn:
    - {path: PI, fix: IF, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 5700 ft}
    - {path: CF, fix: STEP, navaid: NAV, course: 360 degM, altitude: 3800 ft}
    - {path: CF, fix: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The feeder at 7,000 ft makes R3 7 NM, about a point 2 NM to the east. The descents are 317 and 325 ft/NM. The
    stepdown fix can be received 0.425 NM early.
  obstacles:
    - {id: early, position: 29.759166N 40.000000W, elevation: 1450 ft}
    - {id: too-early, position: 29.758832N 40.000000W, elevation: 2750 ft}
  expect:
    "turn: procedure turn at IF":
      primary_area: {holds: [29.665742N 39.828207W], excludes: [29.665741N 39.827441W]}
    "turn: procedure turn inbound to STEP":
      unrounded_altitude: 3750 ft
      descent_is_not_too_steep: pass
      stepdown_is_near_the_turn_fix: pass
    "turn: procedure turn inbound to IF":
      unrounded_altitude: 2450 ft
      descent_is_not_too_steep: fail
      there_is_at_most_one_stepdown: pass
    "turn: procedure turn to STEP":
      controlling_clearance: 1000 ft
    "high: HIGH to IF":
      feeder_is_not_below_the_initial_fix: pass
    "low: LOW to IF":
      feeder_is_not_below_the_initial_fix: fail

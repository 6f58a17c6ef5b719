# Areas that start where a fix can first be received, holds before the initial, and a service volume.
format: 1
kind: approach
name: early-descent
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
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E, service_range: 25 NM}
  MAP: 30.070169N 40.000000W
  STEP: 29.933172N 40.000000W
  IF: 29.832929N 40.000000W
  JOIN: 29.665854N 40.000000W
  IAF: 29.532190N 40.000000W
  HOLD: 29.582314N 40.000000W
  EAST: 29.832511N 39.668099W
  WEST: 29.832511N 40.331901W
transitions:
  south:
    - {path: HM, fix: HOLD, navaid: NAV, course: 360 degM, turn: right, distance: 4 NM, altitude: 4000 ft}
    - {path: IF, fix: IAF, role: IAF, altitude: 4000 ft}
    - {path: CF, fix: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  east:
    - {path: HM, fix: HOLD, navaid: NAV, course: 360 degM, turn: right, distance: 4 NM, altitude: 4000 ft}
    - {path: IF, fix: EAST, role: IAF, dme_navaid: NAV, altitude: 4000 ft}
    - {path: AF, fix: JOIN, navaid: NAV, turn: right, altitude: 3000 ft}
    - {path: CF, fix: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  west:
    - {path: IF, fix: WEST, role: IAF, altitude: 4000 ft}
    - {path: AF, fix: JOIN, navaid: NAV, turn: left, altitude: 3000 ft}
    - {path: CF, fix: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: STEP, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The DME errors are 0.6 NM at the IAF, 0.375 NM at the IF and 0.3 NM at the stepdown fix. On the arcs a radial marks
    the fix, within 3.6 deg. The IAF is 3 NM out on the hold's inbound leg, and EAST is far from it.
  obstacles:
    - {id: early, position: 29.928327N 40.000000W, elevation: 900 ft}
    - {id: too-early, position: 29.927993N 40.000000W, elevation: 1200 ft}
  expect:
    "south: IAF to IF":
      primary_area: {holds: [29.522312N 39.925496W], excludes: [29.521998N 40.000000W]}
      segment_is_within_service_range: advice
    "east: EAST to JOIN":
      primary_area:
        holds: [29.880582N 39.724973W, 29.821032N 39.588563W]
        excludes: [29.851190N 39.656538W, 29.880881N 39.725659W]
    "west: WEST to JOIN":
      primary_area:
        holds: [29.880582N 40.275027W, 29.821032N 40.411437W]
        excludes: [29.851190N 40.343462W, 29.880881N 40.274341W]
    IF to STEP:
      primary_area: {holds: [29.826809N 39.923547W], excludes: [29.826497N 40.000000W, 29.826808N 39.923163W]}
      segment_is_within_service_range: pass
    STEP to NAV:
      controlling_obstacle: early
      altitude_is_high_enough: fail
    procedure:
      hold_is_at_the_initial_fix: advice
      initial_fix_is_in_the_hold: fail

# A 10 NM procedure turn over a fix 4 NM before the FAF, which is also a stepdown fix.
format: 1
kind: approach
name: procedure-turn-before-faf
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
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  STEP: 29.933172N 40.000000W
final:
  - {path: PI, fix: STEP, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 4500 ft}
  - {path: CF, fix: STEP, role: stepdown, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The intermediate narrows from 6 NM at 14 NM to 1 NM at the facility. It may descend at 200 ft/NM to the fix, and
    318 ft/NM after it. The fix can be received 0.3 NM early.
  obstacles:
    - {id: before, position: 29.927993N 40.000000W, elevation: 1900 ft}
    - {id: after, position: 29.928327N 40.000000W, elevation: 750 ft}
  expect:
    procedure turn inbound to STEP:
      controlling_obstacle: before
      minimum_altitude: 2400 ft
      descent_gradient: 200 ft/NM
      descent_is_not_too_steep: pass
      evaluation_area:
        holds: [29.883034N 39.933090W, 29.766266N 40.000000W]
        excludes: [29.883034N 39.932706W, 29.765932N 40.000000W]
    procedure turn inbound to NAV:
      controlling_obstacle: after
      minimum_altitude: 1300 ft
      descent_gradient: 300 ft/NM
      descent_is_not_too_steep: pass
      there_is_at_most_one_stepdown: pass

# A 10 NM procedure turn to the left, over a facility that is the FAF.
format: 1
kind: approach
name: procedure-turn-left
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
final:
  - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 225 degM, distance: 10 NM, turn: left,
    entry_altitude: 6000 ft, altitude: 3400 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Up to 6,000 ft, R1 is 5 NM and R3 is 6 NM, offset 2 NM, so the other edge is 4 NM from the course. The
    intermediate is 6 NM wide at 15 NM, so 2.5 NM and 1 NM half way there. The turn ends 2,100 ft above the FAF.
  obstacles:
    - {id: turn, position: 29.750192N 40.133096W, elevation: 2010 ft}
    - {id: outside, position: 29.738249N 40.146757W, elevation: 9000 ft}
    - {id: entry, position: 30.083365N 40.019211W, elevation: 4001 ft}
    - {id: inbound, position: 29.874685N 39.942489W, elevation: 700 ft}
  expect:
    procedure turn at NAV:
      controlling_obstacle: turn
      unrounded_altitude: {value: 2260 ft, within: 1 ft}
      turn_length_is_allowed: pass
      turn_is_not_too_high: fail
      descent_gradient: 260 ft/NM
      descent_is_not_too_steep: pass
      descent_is_optimum: advice
      primary_area:
        holds: [29.916443N 39.923478W, 29.762133N 40.119431W, 29.732846N 40.038287W, 29.999833N 40.000000W]
        excludes: [29.916443N 39.923095W, 29.761897N 40.119702W, 29.732512N 40.038287W, 30.000167N 40.000000W]
      evaluation_area:
        holds: [29.916415N 39.885121W, 29.738486N 40.146487W]
        excludes: [29.916415N 39.884738W]
    entry zone at NAV:
      controlling_obstacle: entry
      minimum_altitude: 5100 ft
      evaluation_area:
        holds: [30.116779N 40.019217W, 30.000167N 40.000000W]
        excludes: [30.117113N 40.019217W, 29.999833N 40.000000W]
    procedure turn inbound to NAV:
      controlling_obstacle: inbound
      unrounded_altitude: {value: 950 ft, within: 1 ft}
      course_is_aligned: pass
      descent_is_not_too_steep: fail
      primary_area:
        holds: [29.874688N 39.952266W, 29.874688N 40.047734W, 29.833096N 40.000000W]
        excludes: [29.874688N 39.951882W, 29.874688N 40.048118W, 29.832762N 40.000000W]
      evaluation_area:
        holds: [29.874680N 39.933095W]
        excludes: [29.874680N 39.932712W]

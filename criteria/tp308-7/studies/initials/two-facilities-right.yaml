# A reversal to the right with a radius of 3 NM, at a DME fix.
format: 1
kind: approach
name: two-facilities-right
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
  IF: 29.832929N 40.000000W
  OUT: {position: 29.933122N 39.885140W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: OUT, role: IAF, altitude: 10000 ft}
  - {path: FD, fix: OUT, navaid: OUT, true_course: 180 degT, distance: 12 NM, course_reversal: two-facilities,
    altitude: 4000 ft}
  - {path: CF, fix: IF, role: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The boundary is 9 NM from the centre of the turn. Its outer 2 NM taper. A radius of 2.8 NM is enough at 10,000
    ft.
  obstacles:
    - {id: inside, position: 29.599010N 39.942570W, elevation: 2010 ft}
    - {id: outside, position: 29.582135N 39.942570W, elevation: 9000 ft}
  expect:
    FD leg from OUT:
      controlling_obstacle: inside
      unrounded_altitude: {value: 2260 ft, within: 2 ft}
      turn_has_room: pass
      rollout_is_far_enough_out: pass
      primary_area:
        holds: [29.615885N 39.942570W, 29.732672N 39.942570W]
        excludes: [29.615551N 39.942570W]
      evaluation_area:
        holds: [29.849537N 39.770338W]
        excludes: [29.849536N 39.769955W]

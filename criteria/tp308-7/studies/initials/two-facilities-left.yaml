# A reversal to the left with a radius of 3 NM, at a point that no DME marks.
format: 1
kind: approach
name: two-facilities-left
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
  OUT: {position: 29.933122N 40.114860W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: OUT, role: IAF, altitude: 10100 ft}
  - {path: FC, fix: OUT, navaid: OUT, true_course: 180 degT, distance: 12 NM, course_reversal: two-facilities,
    altitude: 4000 ft}
  - {path: CF, fix: IF, role: IF, navaid: NAV, course: 360 degM, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The boundary is 9 NM from the centre of the turn. It also takes in a turn 2 NM late, and nothing tapers. Above
    10,000 ft the radius needs to be 4 NM.
  obstacles:
    - {id: inside, position: 29.549053N 40.057430W, elevation: 2010 ft}
    - {id: outside, position: 29.548719N 40.057430W, elevation: 9000 ft}
  expect:
    FC leg from OUT:
      controlling_obstacle: inside
      unrounded_altitude: {value: 3010 ft, within: 2 ft}
      turn_has_room: fail
      rollout_is_far_enough_out: pass
      turn_point_is_accurate: incomplete
      evaluation_area:
        holds: [29.849537N 40.229662W]
        excludes: [29.849536N 40.230045W]

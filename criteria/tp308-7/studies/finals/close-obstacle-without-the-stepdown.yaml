# An aircraft that cannot identify the stepdown fix gets no relief from the 7:1 surface past it.
format: 1
kind: approach
name: close-obstacle-without-the-stepdown
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.100241N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.091887N 40.000000W, end: 30.108594N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
categories: [C]
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  STEP: 30.050120N 40.000000W
  MAP: 30.091887N 40.000000W
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 2400 ft}
  - {path: CF, fix: STEP, navaid: NAV, course: 360 degM, altitude: 1200 ft, excludes_close_obstacles: true}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: The mast is 0.4875 NM past the earliest fix, where the surface is at 526 ft. 500 + 250 ft rounds to 760 ft.
  obstacles:
    - {id: mast, position: 30.053462N 40.000000W, elevation: 500 ft}
  expect:
    STEP to MAP:
      eliminated_obstacles: [mast]
      unrounded_altitude: 250 ft
    procedure:
      mda_without_stepdown: 760 ft

# The FAF is the facility, so the 7:1 surface starts over it at 1,600 - 250 = 1,350 ft.
format: 1
kind: approach
name: close-obstacles
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0918873N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0835339N 40.0000000W, end: 30.1002406N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR, variation: 0E}
  MAP: 30.0835339N 40.0000000W
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1600 ft, excludes_close_obstacles: true}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    3,496 ft along, it has fallen 500 ft to 850 ft. It ends 1 NM along.
  ground: 0 ft
  obstacles:
    - {id: under, position: 30.0096126N 39.9980804W, elevation: 850 ft}
    - {id: through, position: 30.0096126N 40.0019196W, elevation: 851 ft}
    - {id: last, position: 30.0165398N 40.0000000W, elevation: 300 ft}
    - {id: beyond, position: 30.0168739N 40.0000000W, elevation: 300 ft}
  expect:
    NAV to MAP:
      eliminated_obstacles: [under, last]
      controlling_obstacle: through
      unrounded_altitude: 1101 ft

# A 15 NM arc to the right, which passes through the threshold along the runway.
format: 1
kind: approach
name: arc-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0040589N 40.2878847W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9996852N 40.2879160W, end: 30.0163920N 40.2879642W, threshold_elevation: 0 ft}
runway: "36"
type: TACAN
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: circling, altitude: 1300 ft}, {line: straight-in, altitude: 1280 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: TACAN, variation: 0E}
  IF: 29.8226374N 40.2032271W
  FAF: 29.9222745N 40.2736122W
  MAP: 29.9996852N 40.2879160W
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: AF, fix: FAF, role: FAF, navaid: NAV, turn: right, altitude: 1500 ft}
  - {path: AF, fix: MAP, role: MAP, navaid: NAV, turn: right}

test:
  says: >-
    The area is 4 NM and 2 NM each side, and starts 3.6 deg before the FAF. Half way across, 250 ft is left.
    The straight-in MDA clears that, but is below the circling MDA.
  ground: 0 ft
  obstacles:
    - {id: secondary, position: 29.9471837N 40.3789626W, elevation: 600 ft}
    - {id: outside, position: 29.9444876N 40.3980895W, elevation: 3000 ft}
  expect:
    FAF to MAP:
      unrounded_altitude: 850 ft
      primary_area:
        holds: [29.9710596N 40.2086685W, 29.9498770N 40.3598346W]
        excludes: [29.9711124N 40.2082896W, 29.9498237N 40.3602134W]
      evaluation_area:
        holds: [29.9763413N 40.1707723W, 29.9076776N 40.2675433W]
        excludes: [29.9763940N 40.1703933W, 29.9072713N 40.2673574W, 29.9999039N 40.2879165W]
    straight-in A:
      stated_altitude_is_high_enough: fail
    procedure:
      allows_straight_in: true
      arc_continues_the_intermediate: pass
      arc_radius_is_allowed: pass
      arc_fixes_are_radials: pass
      arc_map_is_not_too_late: pass
      arc_final_is_short: pass

# A 15 NM arc to the left, which passes through the threshold along the runway.
format: 1
kind: approach
name: arc-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0040589N 39.7121153W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9996852N 39.7120840W, end: 30.0163920N 39.7120358W, threshold_elevation: 0 ft}
runway: "36"
type: TACAN
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: circling, altitude: 1300 ft}, {line: straight-in, altitude: 1280 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: TACAN, variation: 0E}
  IF: 29.8226374N 39.7967729W
  FAF: 29.9222745N 39.7263878W
  MAP: 29.9996852N 39.7120840W
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: AF, fix: FAF, role: FAF, navaid: NAV, turn: left, altitude: 1500 ft}
  - {path: AF, fix: MAP, role: MAP, navaid: NAV, turn: left}

test:
  says: >-
    The area is 4 NM and 2 NM each side, and starts 3.6 deg before the FAF. Half way across, 250 ft is left.
    The straight-in MDA clears that, but is below the circling MDA.
  ground: 0 ft
  obstacles:
    - {id: secondary, position: 29.9471837N 39.6210374W, elevation: 600 ft}
    - {id: outside, position: 29.9444876N 39.6019105W, elevation: 3000 ft}
  expect:
    FAF to MAP:
      unrounded_altitude: 850 ft
      primary_area:
        holds: [29.9710596N 39.7913315W, 29.9498770N 39.6401654W]
        excludes: [29.9711124N 39.7917104W, 29.9498237N 39.6397866W]
      evaluation_area:
        holds: [29.9763413N 39.8292277W, 29.9076776N 39.7324567W]
        excludes: [29.9763940N 39.8296067W, 29.9072713N 39.7326426W, 29.9999039N 39.7120835W]
    straight-in A:
      stated_altitude_is_high_enough: fail
    procedure:
      allows_straight_in: true
      arc_continues_the_intermediate: pass
      arc_radius_is_allowed: pass
      arc_fixes_are_radials: pass
      arc_map_is_not_too_late: pass
      arc_final_is_short: pass

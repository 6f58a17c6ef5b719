# The facility is 10 NM before the FAF and 15 NM before the threshold.
format: 1
kind: approach
name: vor-with-faf
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.2589517N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.2505986N 40.0000000W, end: 30.2673049N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR/DME, variation: 0E}
  FAF: 30.1670668N 40.0000000W
  MAP: 30.2422455N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 1600 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The DME fix is 0.375 NM early, and the area runs past the MAP to the threshold. At 12 NM the half-width is
    1.6 NM and the secondary 0.4 NM. Half way across that, the clearance is 125 ft. The descent is 1,550 ft in 5 NM.
  ground: 0 ft
  obstacles:
    - {id: secondary, position: 30.2004751N 39.9653802W, elevation: 600 ft}
    - {id: outside, position: 30.2004740N 39.9613412W, elevation: 2000 ft}
    - {id: early, position: 30.1606348N 40.0000000W, elevation: 2000 ft}
  expect:
    FAF to MAP:
      controlling_obstacle: secondary
      unrounded_altitude: 725 ft
      minimum_altitude: 740 ft
      final_fix_is_accurate: pass
      primary_area:
        holds: [30.2004761N 39.9694192W, 30.2004761N 40.0305808W]
        excludes: [30.2004760N 39.9690345W, 30.2004760N 40.0309655W]
      evaluation_area:
        holds: [30.2004741N 39.9617259W, 30.1609690N 40.0000000W, 30.2504316N 40.0000000W]
        excludes: [30.2004740N 40.0386588W, 30.1606348N 40.0000000W, 30.2507657N 40.0000000W]
    procedure:
      straight_in_gradient: 310 ft/NM
      straight_in_categories: [A, B, C, D]
      map_is_not_too_late: pass
      final_is_within_range: pass
      final_is_on_one_course: pass
      final_is_not_too_long: pass

# The FAF is 5 NM before the threshold, and 6.2 NM from the localizer.
format: 1
kind: approach
name: localizer
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: LOC
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E, course_width: 6.5 deg}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 1600 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    At 3 NM, X ends 2,638 ft from the course and Y 3,732 ft. 700 ft into Y the surface has risen 100 ft, which
    leaves 150 ft of clearance. The fix is 0.3275 NM early.
  ground: 0 ft
  obstacles:
    - {id: in-y, position: 29.9498787N 40.0105407W, elevation: 500 ft}
    - {id: outside, position: 29.9498786N 39.9881793W, elevation: 2000 ft}
  expect:
    FAF to MAP:
      controlling_obstacle: in-y
      unrounded_altitude: 650 ft
      primary_area:
        holds: [29.9498789N 39.9917078W, 29.9498789N 40.0082922W]
        excludes: [29.9498789N 39.9916311W, 29.9498789N 40.0083689W]
      evaluation_area:
        holds: [29.9498786N 39.9882560W, 29.9110268N 40.0000000W, 29.9999666N 40.0000000W]
        excludes: [29.9498786N 40.0118207W, 29.9109600N 40.0000000W, 30.0000334N 40.0000000W]
    procedure:
      faf_is_within_range: pass
      final_follows_the_localizer: pass
      localizer_map_is_not_too_late: pass
      alignment_note: not applicable
      descent_suits_straight_in: pass

# The runway is turned 5 deg from the course, and the descent is 410 ft/NM.
format: 1
kind: approach
name: offset-back-course
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0166433N 39.9983268W, threshold_elevation: 0 ft}
runway: "36"
type: LOC-BC
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima: [{line: circling, altitude: 600 ft}]
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E, course_width: 6.5 deg}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 2100 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    An offset area is measured from the localizer, 1.2 NM past the threshold. A back course may not be offset.
  ground: 0 ft
  expect:
    FAF to MAP:
      primary_area:
        holds: [29.9498787N 39.9892325W, 29.9498787N 40.0107675W]
        excludes: [29.9498787N 39.9891558W, 29.9498787N 40.0108442W]
      evaluation_area:
        holds: [29.9498782N 39.9847677W, 29.9110268N 40.0000000W, 30.0200148N 40.0000000W]
        excludes: [29.9498782N 40.0153090W, 29.9109600N 40.0000000W, 30.0200817N 40.0000000W]
    procedure:
      final_follows_the_localizer: pass
      back_course_is_narrow: fail
      back_course_is_aligned: fail
      allows_straight_in: false
      descent_suits_straight_in: advice
      descent_suits_circling: pass
      alignment_note: Localizer offset 5 deg. Not aligned with the runway.

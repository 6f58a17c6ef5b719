format: 1
kind: approach
name: lpv-offset
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
minima: [{line: LPV}, {line: LNAV/VNAV}]
fixes:
  PFAF: 29.9165366N 40.0037697W
  MAP: 29.9999921N 39.9995866W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The course is 2.5 degrees off, and crosses the centreline 3,000 ft out. The decision point must be 1,100 ft before
    that. For LNAV such a course needs approval, and LNAV/VNAV cannot use it.
  ground: 90 ft
  expect:
    LPV C:
      altitude_for_section_1: 366 ft
      offset_course_crosses_after_the_da: pass
    LNAV/VNAV C:
      minimum_altitude: not authorized
    procedure:
      rnav_final_alignment_is_approved: needs-approval

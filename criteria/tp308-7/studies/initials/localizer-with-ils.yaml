# A 4 NM intermediate on a localizer that is published with an ILS.
format: 1
kind: approach
name: localizer-with-ils
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: LOC
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.100241N 40.000000W, type: LOC/DME, variation: 0E, course: 360 degM, course_width: 4 deg}
  MAP: 30.066827N 40.000000W
  IF: 29.933172N 40.000000W
  FAF: 30.000000N 40.000000W
  BEACON: {position: 29.933083N 39.846547W, type: NDB}
with_ils: true
glidepath: {angle: 2.75 deg, crossing_height: 50 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, crossing_navaid: BEACON, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    The area keeps its width for the 0.375 NM of the DME's error, and then narrows to the X and Y surfaces. Half way
    along, its edges are 2.45 and 3.65 NM out. 300 ft/NM is steeper than the glide slope.
  expect:
    IF to FAF:
      segment_is_long_enough: pass
      descent_is_not_too_steep: fail
      primary_area:
        holds: [29.939331N 39.923461W, 29.966578N 39.953186W]
        excludes: [29.966578N 39.952802W]
      evaluation_area:
        holds: [29.939304N 40.114905W, 29.966568N 40.069913W]
        excludes: [29.966567N 40.070297W]
    FAF to MAP:
      fix_uses_like_systems: advice

# Stated minima on a runway with ODALS.
format: 1
kind: approach
name: visibility-without-lights
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft,
    touchdown_zone_elevation: 0 ft, approach_lights: ODALS}
runway: "36"
type: VOR
facility: NAV
categories: [A, D]
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
name_letter: Z
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima:
  - {line: straight-in, categories: [A], altitude: 340 ft, visibility: 1 SM, rvr: 5200 ft}
  - {line: straight-in, categories: [D], altitude: 560 ft, visibility: 1.25 SM}
  - {line: circling, altitude: 620 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Table 3-2 gives 1 SM for a HAT of 340 ft, 1.75 SM for 560 ft and 2 SM for an HAA of 620 ft. These lights earn no
    credit. Above 3,000 ft an RVR goes in steps of 500 ft.
  expect:
    straight-in A:
      height: 340 ft
      visibility: 1.00 SM
      runway_visual_range: 5000 ft
      stated_range_is_enough: pass
      stated_range_is_rounded: fail
    straight-in D:
      visibility: 1.75 SM
      runway_visual_range: not applicable
      stated_visibility_is_enough: fail
    circling D:
      height: 620 ft
      visibility: 2.00 SM
    procedure:
      procedure_name: VOR Z RWY 36

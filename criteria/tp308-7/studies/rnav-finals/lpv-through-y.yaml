format: 1
kind: approach
name: lpv-through-y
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
minima: [{line: LPV}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast is a foot through Y, which gives a DA of 1210 ft. That leaves it in section 1a, so the DA rises until
    section 1b passes over it.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9450073N 39.9889496W, elevation: 1217.94 ft}
  expect:
    LPV final:
      greatest_penetration: {value: 1.00 ft, within: 0.05 ft}
      controlling_obstacle: mast
      altitude_for_slope: {value: 1209.2 ft, within: 0.5 ft}
      clearing_angle: 3.01 deg
      lpv_surface_is_clear: advice
    LPV C:
      altitude_for_section_1: {value: 1291.5 ft, within: 0.5 ft}
      section_1_is_clear: pass

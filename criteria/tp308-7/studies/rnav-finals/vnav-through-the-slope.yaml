format: 1
kind: approach
name: vnav-through-the-slope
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
average_cold_temperature: -15 degC
minima: [{line: LNAV/VNAV}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The pole is 30 ft through the surface, and the mast a foot through the secondary surface. The mast is the higher,
    so it sets the DA.
  ground: 90 ft
  obstacles:
    - {id: pole, position: 29.9780031N 39.9968417W, elevation: 308.65 ft}
    - {id: mast, position: 29.9587551N 39.9862777W, elevation: 678.55 ft}
  expect:
    LNAV/VNAV final:
      greatest_penetration: {value: 30.00 ft, within: 0.05 ft}
      controlling_obstacle: mast
      altitude_for_slope: {value: 937.37 ft, within: 0.05 ft}
    LNAV/VNAV C:
      altitude_for_section_1: 938 ft
      controlling_obstacle: mast

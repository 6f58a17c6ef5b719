# Airways that end at a DME fix and at an intersection.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  X: 29.997761N 39.232234W
  B: {position: 30.600000N 40.000000W, type: VOR, variation: 0E}
  Y: 30.598710N 39.420655W
  CROSS: {position: 30.264599N 39.422636W, type: VOR, variation: 0E}
  C: {position: 31.200000N 40.000000W, type: VOR, variation: 0E}
  Z: 31.199413N 39.611352W
  FAR: {position: 30.427209N 38.871049W, type: VOR, variation: 0E}
  D: {position: 31.800000N 40.000000W, type: VOR, variation: 0E}
  V: 31.799399N 39.608862W
  NDB: {position: 31.583407N 39.310833W, type: NDB, variation: 0E}
routes:
  DME: [{path: IF, fix: A}, {path: TF, fix: X}]
  RADIAL: [{path: IF, fix: B}, {path: TF, fix: Y, crossing_navaid: CROSS}]
  SHALLOW: [{path: IF, fix: C}, {path: TF, fix: Z, crossing_navaid: FAR}]
  BEACON: [{path: IF, fix: D}, {path: TF, fix: V, crossing_navaid: NDB}]
  UNTYPED: [{path: IF, fix: X}, {path: TF, fix: Y, navaid: X}]
  NOWHERE: [{path: IF, fix: A}, {path: TF, fix: A}]

test:
  says: >-
    The arc is centred on the farthest place of the fix: 0.75 NM past a DME fix at 40 NM, and 1.41 NM past the
    intersection, where the 3.6 and 4.5 deg lines cross. Radials from 60 NM away must cross at 52.5 deg, and these
    cross at 50.
  expect:
    "DME: A to X":
      primary_area: {holds: [29.997199N 39.141257W], excludes: [29.997197N 39.140873W]}
      evaluation_area: {holds: [29.996943N 39.102870W], excludes: [29.996941N 39.102486W]}
    "RADIAL: B to Y":
      fix_courses_diverge_enough: pass
      primary_area: {holds: [30.598204N 39.316301W], excludes: [30.598202N 39.315915W]}
    "SHALLOW: C to Z": {fix_courses_diverge_enough: fail}
    "BEACON: D to V": {fix_courses_diverge_enough: fail, route_has_course_guidance: pass}
    "UNTYPED: X to Y": {route_has_course_guidance: fail}
    procedure: {route_runs_from_fix_to_fix: fail}

# An obstacle 400 ft after the DA point, and a missed approach that neither chapter 6 nor section 7.5 protects.
format: 1
kind: approach
name: section-1a-and-a-course-leg
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
type: RNP
categories: [D]
circling_categories: []
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  IF: 29.7974577N 40.0000000W
  FAF: 29.8977014N 40.0000000W
  M3: 30.2281691N 39.8883424W
  RW36: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true, rnp: 0.15 NM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1500 ft}
  - {path: CF, fix: M3, course: 025 degM, altitude: 4000 ft}
minima: [{line: RNP, altitude: 1300 ft}]

test:
  says: >-
    The mast is outside the final's 0.3 NM but inside the splay, and a foot through section 1a.
  ground: 990 ft
  obstacles:
    - {id: mast, position: 29.9880116N 40.0060103W, elevation: 1082.47 ft}
  expect:
    FAF to RW36:
      minimum_altitude: 1250 ft
    missed_approach_segment:
      surface_obstacle: mast
      greatest_penetration: {value: 1 ft, within: 0.1 ft}
      route_is_assessed: not-assessed
    RNP 0.15 D:
      section_1_is_clear: fail
      minimum_altitude: incomplete

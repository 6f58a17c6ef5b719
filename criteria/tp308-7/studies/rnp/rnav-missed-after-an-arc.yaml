# The missed approach turns before its splay is complete, so it is that of LNAV/VNAV.
format: 1
kind: approach
name: rnav-missed-after-an-arc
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
  IF: 29.9045250N 40.1563347W
  FAF: 29.9167665N 40.0421321W
  CENTRE: 29.9582239N 40.0479660W
  FROP: 29.9582326N 40.0000000W
  RW36: 30.0000000N 40.0000000W
  M1: 30.0668272N 40.0000000W
  M2: 30.1947488N 39.8763785W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: RF, fix: FROP, centre: CENTRE, turn: left}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: M1}
  - {path: TF, fix: M2, altitude: 3000 ft}
minima: [{line: RNP, altitude: 1400 ft}]

test:
  says: >-
    Section 1 is flat at 1,239 ft, from 6,658 ft before the threshold and for 4,628 ft. The mast and the crane are 30 ft
    inside and outside its splay. The tower is 6,000 ft past its end. The mast and the tower are each a foot too high.
  ground: 990 ft
  obstacles:
    - {id: mast, position: 29.9871910N 40.0188707W, elevation: 1240 ft}
    - {id: crane, position: 29.9871910N 40.0190602W, elevation: 1500 ft}
    - {id: tower, position: 30.0109161N 40.0000000W, elevation: 1390.10 ft}
  expect:
    procedure:
      has_rnav_missed_approach: true
    RNP 0.3 D:
      section_1_obstacle: mast
      section_1_penetration: {value: 1 ft, within: 0.1 ft}
      minimum_altitude: 1401 ft
    RNP missed approach:
      surface_obstacle: tower
      greatest_penetration: {value: 1 ft, within: 0.1 ft}
      section_2_is_clear: fail

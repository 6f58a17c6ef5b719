# A climb to an altitude and a direct leg, after a final that is wider than that of LNAV.
format: 1
kind: approach
name: rnav-missed-to-a-direct-leg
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
  RW36: 30.0000000N 40.0000000W
  M1: 30.2338570N 40.0961986W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true, rnp: 0.5 NM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1700 ft}
  - {path: DF, fix: M1, altitude: 3000 ft}
minima: [{line: RNP, altitude: 1450 ft}]

test:
  says: >-
    Section 1 splays from the final's 1 NM. The surface rises from 1,289 ft by 152 ft/NM, for 1.25 NM to the turn altitude
    and 2 NM more to the tower, which is a foot below it.
  ground: 990 ft
  obstacles:
    - {id: tower, position: 30.0461181N 40.0000000W, elevation: 1782 ft}
  expect:
    RNP 0.5 D:
      stated_altitude_is_high_enough: pass
      minimum_altitude: 1450 ft
      evaluation_area:
        holds: [29.9818346N 39.9800259W, 29.9818346N 40.0199741W]
        excludes: [29.9818346N 39.9798996W, 29.9818346N 40.0201004W]
    RNP missed approach:
      surface_obstacle: tower
      greatest_penetration: {value: -1 ft, within: 0.1 ft}

# An intermediate segment before an LP final of 9 NM. Positions were worked out with pyproj.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
circling_categories: []
type: RNAV
categories: [A]
minima: [{line: LP}]
fixes:
  IAF: 29.5989562N 40.1324536W
  BEND: 29.6658537N 40.0000000W
  IF: 29.7493918N 40.0000000W
  PFAF: 29.8496362N 40.0000000W
  RW36: 30.0000000N 40.0000000W
transitions:
  IAF:
    - {path: IF, fix: IAF, role: IAF}
    - {path: TF, fix: BEND}
    - {path: TF, fix: IF, role: IF}
final:
  - {path: IF, fix: IF, role: IF, altitude: 7000 ft}
  - {path: TF, fix: PFAF, role: FAF, altitude: 3900 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 002 degM, altitude: 4000 ft}
  - {path: DF, fix: IAF, altitude: 7000 ft}

test:
  says: >-
    At 0.99 NM past the PFAF, LNAV's edges are 0.60 and 0.91 NM from the course, and LP's 0.97 and 1.37 NM. Points lie
    18 ft inside and outside LP's there, and LNAV's 1 NM before the PFAF. BEND states no altitude. The path of 250 ft/NM
    passes it at 6,650 ft, which is below the altitude of the IF. The missed approach climbs 2 degrees off the course.
  ground: 990 ft
  obstacles:
    - {id: mast, position: 29.8661751N 39.9814075W, elevation: 3401 ft}
  expect:
    "IAF: IAF to BEND": {turn_altitude: 7000 ft}
    procedure: {missed_approach_has_an_rnav_layout: fail}
    IF to PFAF:
      controlling_obstacle: mast
      minimum_altitude: 4000 ft
      primary_area:
        holds: [29.8661751N 40.0185925W, 29.8329257N 39.9706744W]
        excludes: [29.8661751N 40.0187061W, 29.8329257N 39.9705609W]
      evaluation_area:
        holds: [29.8661738N 39.9737330W, 29.8329216N 40.0440168W]
        excludes: [29.8661738N 39.9736194W, 29.8329216N 40.0441303W]

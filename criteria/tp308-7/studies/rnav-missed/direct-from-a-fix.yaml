format: 1
kind: approach
name: direct-from-a-fix
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
type: RNAV
categories: [B]
circling_categories: []
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  END: 30.2002043N 39.7307360W
  ONE: 30.1336538N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: ONE, fly_over: true}
  - {path: DF, fix: END, altitude: 3000 ft}

test:
  says: >-
    Only a TF or an RF leg may follow a fix, so no area is drawn.
  ground: 90 ft
  expect:
    direct-from-a-fix:
      missed_approach_has_an_rnav_layout: fail
    LNAV B:
      altitude_for_missed_section_2: not assessed

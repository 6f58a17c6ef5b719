format: 1
kind: approach
name: fly-over-fix-right
type: RNAV
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0100241N 40.0000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
point_in_space: true
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  TURN: 30.0835339N 40.0000000W
  HOLD: 30.1124085N 39.8107580W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: TURN, fly_over: true, speed: 70 kt}
  - {path: TF, fix: HOLD, altitude: 3000 ft}
  - {path: HM, fix: HOLD, true_course: 80 degT, turn: left, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    The wind spiral of a fly-over turn at 70 kt, which has 11 degrees of bank and 53 kt of wind.
  ground: 100 ft
  expect:
    LNAV missed approach:
      evaluation_area:
        holds: [30.1099515N 40.0391024W]
        excludes: [30.1101877N 40.0393743W]

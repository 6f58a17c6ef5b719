format: 1
kind: approach
name: reversal-left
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
  BACK: 29.8496348N 40.0191656W
  HOLD: 29.7493697N 40.0765860W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, true_course: 0 degT, altitude: 1000 ft, speed: 70 kt}
  - {path: DF, fix: BACK, turn: left}
  - {path: TF, fix: HOLD, altitude: 3000 ft}
  - {path: HM, fix: HOLD, true_course: 207 degT, turn: left, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    A turn of over 165 degrees at an altitude, and a second turn after it. The drift from the inner end of the late
    turn line, found by flying turns in steps, lies outside its spiral.
  ground: 100 ft
  expect:
    LNAV missed approach:
      turns_are_within_a_right_angle: pass
      evaluation_area:
        holds: [30.0344934N 39.9716548W, 30.0407145N 40.0607275W]
        excludes: [30.0347296N 39.9713832W, 30.0409291N 40.0610218W]

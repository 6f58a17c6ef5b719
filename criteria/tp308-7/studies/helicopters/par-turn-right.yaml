format: 1
kind: approach
name: par-turn-right
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 100 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 100 ft, length: 100 ft, width: 100 ft}
type: PAR
facility: RDR
glidepath: {angle: 4 deg, crossing_height: 0 ft}
minima: [{line: PAR, altitude: 250 ft}]
fixes:
  RDR: {position: 29.9999999N 39.9961611W, type: radar, variation: 0E}
  FAR: {position: 30.0215577N 39.8080140W, type: VOR/DME, variation: 0E}
  MID: 29.8997579N 40.0000000W
  FAF: 29.9482084N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: MID, role: IF, altitude: 2000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1400 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 500 ft}
  - {path: DF, fix: FAR, turn: right, altitude: 2500 ft}

test:
  says: >-
    The turn at 400 ft above the heliport starts with section 2, and its surface rises 20:1 from the GPI. The outer
    boundary has a radius of 1.3 NM.
  obstacles:
    - {id: through, position: 30.0156833N 40.0000000W, elevation: 388.7 ft}
  expect:
    missed approach A:
      greatest_penetration: {value: 1 ft, within: 0.4 ft}
      turn_is_high_enough: pass
      evaluation_area:
        holds: [30.0214469N 40.0082313W]
        excludes: [30.0216139N 40.0085638W]
    PAR A: {stated_altitude_is_high_enough: fail}

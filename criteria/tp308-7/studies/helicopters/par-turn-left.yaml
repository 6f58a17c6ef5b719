format: 1
kind: approach
name: par-turn-left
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
  FAR: {position: 30.0405954N 40.1920227W, type: VOR/DME, variation: 0E}
  MID: 29.8997579N 40.0000000W
  FAF: 29.9482084N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: MID, role: IF, altitude: 2000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1400 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 900 ft}
  - {path: DF, fix: FAR, turn: left, altitude: 2500 ft}

test:
  says: >-
    The climb to 900 ft takes 1.140 NM of section 2A, but its surface is at 650 ft only after 1.163 NM, 11,000 ft from
    the GPI. Section 2B rises 20:1 from there. The outer boundary has a radius of 1.3 NM.
  obstacles:
    - {id: through, position: 30.0380625N 40.0000000W, elevation: 795.6 ft}
  expect:
    missed approach A:
      greatest_penetration: {value: 1 ft, within: 0.4 ft}
      turn_is_high_enough: pass
      required_turn_altitude: 920 ft
      evaluation_area:
        holds: [30.0408812N 39.9732475W]
        excludes: [30.0410482N 39.9729148W]
    PAR A: {stated_altitude_is_high_enough: fail}

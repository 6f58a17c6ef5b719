format: 1
kind: approach
name: lpv-through-x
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
glidepath: {angle: 4.5 deg, crossing_height: 0 ft}
reference_datum_point: {position: 30.0109984N 40.0000000W, elevation: 100 ft, geoid_height: -20 m}
minima: [{line: LPV}, {line: LNAV}]
fixes:
  PFAF: 29.9498791N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1800 ft, speed: 70 kt}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    A mast is a foot through X. The DA moves back to where W is as high, which is far before the MAP.
  ground: 100 ft
  obstacles:
    - {id: x, position: 29.9752535N 39.9952627W, elevation: 795.43 ft}
  expect:
    LPV final:
      greatest_penetration: {value: 1.00 ft, within: 0.2 ft}
    LPV A:
      altitude_for_section_1: {value: 1128.00 ft, within: 1 ft}
      decision_point_is_at_the_map: fail

format: 1
kind: approach
name: climb-then-turn-right
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: NDB
facility: NAV
fixes:
  NAV: {position: 29.9331721N 40.0000000W, type: NDB/DME, variation: 0E}
  FAR: {position: 30.0493189N 39.7695525W, type: VOR/DME, variation: 0E}
  MAP: 30.0000000N 40.0000000W
minima: [{line: straight-in, altitude: 300 ft}]
final:
  - {path: IF, fix: NAV, role: FAF, navaid: NAV, altitude: 1400 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1000 ft}
  - {path: DF, fix: FAR, turn: right, altitude: 3000 ft}

test:
  says: >-
    The climb to 1,000 ft at 20:1 takes 2.304 NM. Section 2 rises 20:1 from 700 ft. The outer boundary leaves the
    corner of section 1 on a radius of 1.3 NM, and point B is abeam the MAP.
  obstacles:
    - {id: through, position: 30.0552011N 40.0000000W, elevation: 1004.8 ft}
  expect:
    procedure: {map_is_not_past_the_landing_area: pass, map_is_not_short_of_the_landing_area: pass}
    straight-in A: {visibility: 0.5 SM}
    missed approach A:
      greatest_penetration: {value: 1 ft, within: 0.4 ft}
      point_b: 29.9999952N 39.9644903W
      turn_is_high_enough: pass
      evaluation_area:
        holds: [30.0492580N 40.0565001W]
        excludes: [30.0494250N 40.0568328W, 29.9933130N 39.9664120W]

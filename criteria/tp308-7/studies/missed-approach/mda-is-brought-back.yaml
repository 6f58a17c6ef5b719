format: 1
kind: approach
name: mda-is-brought-back
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.011027N 40.000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.022053N 40.000000W, threshold_elevation: 100 ft, width: 150 ft}
runway: "36"
type: LOC
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 55 ft}
categories: [A]
circling_categories: []
fixes:
  NAV: {position: 30.025060N 40.000000W, type: LOC/DME, variation: 0E}
  FAF: 29.914984N 40.000000W
  MAP: 30.000000N 40.000000W
  END: {position: 30.083259N 39.731053W, type: VOR, variation: 0E}
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1500 ft}
  - {path: DF, fix: END, turn: right, altitude: 3000 ft}

test:
  says: >-
    The mast is 8.5 NM straight ahead, past the turn at 1,500 ft. Section 1 is (1,500 - MDA) / 151.9 NM long and section
    2 starts at 1,250 ft, so the surface over the mast is MDA + 1,041.2 ft. That needs 458.8 ft, not the turn altitude.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.142007N 40.000000W, elevation: 1500 ft}
  expect:
    missed approach A:
      greatest_penetration: -1.2 ft
    straight-in A:
      minimum_altitude: 460 ft

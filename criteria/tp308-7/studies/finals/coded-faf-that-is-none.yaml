# A coded procedure names a FAF that nothing marks, after a turn over an NDB on the airport.
format: 1
kind: approach
name: coded-faf-that-is-none
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9916465N 40.0000000W, end: 30.0083534N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: NDB
facility: NAV
transitions:
  NAV: [{path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 1500 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: NDB, variation: 0E}
  FF36: 29.9331721N 40.0000000W
final:
  - {path: IF, fix: FF36, role: FAF, navaid: NAV, altitude: 1500 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Chapter 6 applies, with its 10 NM area and 350 ft.
  ground: 0 ft
  obstacles:
    - {id: far, position: 29.8345997N 40.0000000W, elevation: 400 ft}
  expect:
    FF36 to NAV:
      unrounded_altitude: 750 ft

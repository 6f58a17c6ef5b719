# The facility is on the runway, 0.5 NM past the threshold.
format: 1
kind: approach
name: ndb-without-faf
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
minima: [{line: straight-in, altitude: 780 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: NDB, variation: 0E}
final:
  - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 2300 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    At 5 NM the half-width is 2.125 NM and the secondary 0.67 NM. The clearance is 350 ft. The turn ends 1,520 ft
    above the MDA.
  ground: 0 ft
  obstacles:
    - {id: inside, position: 29.8330960N 40.0000000W, elevation: 400 ft}
    - {id: outside, position: 29.8327619N 40.0000000W, elevation: 1000 ft}
  expect:
    inbound to NAV:
      controlling_obstacle: inside
      unrounded_altitude: 750 ft
      primary_area:
        holds: [29.9164588N 39.9594377W, 29.9164588N 40.0405623W]
        excludes: [29.9164586N 39.9590541W, 29.9164586N 40.0409459W]
      evaluation_area:
        holds: [29.9164542N 39.9465882W, 29.8330960N 40.0000000W, 29.9998329N 40.0000000W]
        excludes: [29.9164540N 40.0537954W, 29.8327619N 40.0000000W, 30.0001671N 40.0000000W]
    procedure:
      facility_suits_no_faf: pass
      map_is_the_facility: pass
      turn_is_not_too_high: fail

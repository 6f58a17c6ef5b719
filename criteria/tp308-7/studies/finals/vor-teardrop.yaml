# A penetration that turns right, and rolls out about 20 NM from a facility on the runway.
format: 1
kind: approach
name: vor-teardrop
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 29.9916465N 40.0000000W, end: 30.0083534N 40.0000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
high_altitude: true
minima: [{line: straight-in, altitude: 1600 ft}]
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: VOR, variation: 0E}
final:
  - {path: IF, fix: NAV, role: IAF, altitude: 15000 ft}
  - {path: FD, fix: NAV, navaid: NAV, course: 158 degM, distance: 20 NM, course_reversal: teardrop, altitude: 5700 ft}
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    At 5 NM the half-width is 2.5 NM and the secondary 1 NM. Before the 10 NM point the clearance is 500 ft. The
    turn ends 4,100 ft above the MDA.
  ground: 0 ft
  obstacles:
    - {id: before, position: 29.7493708N 39.9253286W, elevation: 600 ft}
    - {id: final, position: 29.9164650N 40.0000000W, elevation: 590 ft}
    - {id: outside, position: 29.7493418N 39.8849295W, elevation: 3000 ft}
  expect:
    inbound to NAV:
      controlling_obstacle: before
      unrounded_altitude: 1100 ft
      primary_area:
        holds: [29.9164564N 39.9522458W, 29.7493698N 40.0763946W]
        excludes: [29.9164562N 39.9518622W, 29.7493696N 40.0767775W]
      evaluation_area:
        holds: [29.9164480N 40.0669326W, 29.6675244N 40.0000000W]
        excludes: [29.9164478N 40.0673162W, 29.6641829N 40.0000000W]
    procedure:
      facility_suits_no_faf: pass
      map_is_the_facility: pass
      turn_is_not_too_high: fail

format: 1
kind: approach
name: stepdown-fixes
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
backup_altimeter: {position: 29.6741029N 40.0000000W, elevation: 200 ft, adverse_terrain: false}
minima: [{line: LNAV/VNAV}]
fixes:
  ONE: 29.9498791N 40.0000000W
  TWO: 29.9640801N 40.0000000W
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: ONE, role: stepdown, altitude: 1100 ft}
  - {path: TF, fix: TWO, role: stepdown, altitude: 840 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The fixes are 0.85 NM apart, and the glidepath passes the second at 835 ft. The backup altimeter adds 60 ft, which
    the first leg lacks.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9331721N 40.0000000W, elevation: 830.00 ft}
  expect:
    PFAF to ONE:
      altitude_is_high_enough: pass
      stepdown_allows_for_the_backup_altimeter: fail
    procedure:
      rnav_stepdowns_are_a_mile_apart: fail
      rnav_stepdown_is_on_a_tenth: fail
      rnav_stepdown_is_under_the_glidepath: fail

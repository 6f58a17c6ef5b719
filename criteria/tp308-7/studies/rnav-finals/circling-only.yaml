format: 1
kind: approach
name: circling-only
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
type: RNAV
categories: [A]
circling_categories: [A]
minima: [{line: circling, altitude: 960 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0013748N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast is outside the circling area of category A, and the final clears it by 250 ft. The MAP is 500 ft past the
    threshold, which is too late.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9331720N 39.9968431W, elevation: 711.00 ft}
  expect:
    PFAF to MAP:
      minimum_altitude: 980 ft
    circling A:
      stated_altitude_is_high_enough: fail
      evaluation_area:
        holds: [29.9963902N 40.0000000W]
        excludes: [29.9963352N 40.0000000W]
    procedure:
      rnav_circling_final_crosses_airport: pass
      rnav_circling_map_is_not_too_late: fail

# A tower between the origin of the final surface and the threshold, and a fly-by turn at RNP 0.3.
format: 1
kind: approach
name: inside-the-origin
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
type: RNP
categories: [D]
circling_categories: []
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  IF: 29.7974577N 40.0000000W
  FAF: 29.8977014N 40.0000000W
  RW36: 30.0000000N 40.0000000W
  M1: 30.0250603N 40.0000000W
  M2: 30.1820348N 40.0657691W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true, rnp: 0.3 NM}
missed_approach:
  - {path: TF, fix: M1, rnp: 0.3 NM}
  - {path: TF, fix: M2, altitude: 3000 ft}

test:
  says: >-
    The surface starts 3,741 ft out and rises at 20.72:1, so it is 300 ft high 9,957 ft out. The tower stands 1,000 ft
    out and 0.59 NM aside. Only an RF leg may turn below RNP 1.
  ground: 990 ft
  obstacles:
    - {id: tower, position: 29.9972499N 39.9886756W, elevation: 1300 ft}
  expect:
    FAF to RW36:
      controlling_obstacle: tower
      minimum_altitude: 1572 ft
    RNP 0.3 D:
      minimum_altitude: 1572 ft
    missed_approach_segment:
      low_rnp_turns_on_arcs: fail

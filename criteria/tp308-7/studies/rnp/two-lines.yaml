# A tower beside the final, inside the area of RNP 0.3 and outside that of RNP 0.1.
format: 1
kind: approach
name: two-lines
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
  M1: 30.2004797N 40.0000000W
  RW36: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true, rnp: 0.3 NM}
missed_approach:
  - {path: TF, fix: M1, altitude: 2500 ft}
minima:
  - {line: RNP, altitude: 1682 ft}
  - {line: RNP, rnp: 0.1 NM, altitude: 1249 ft}

test:
  says: >-
    The surface of RNP 0.3 is as high as the tower 12,029 ft out, and section 1b asks a foot more than that DA. Each
    stated DA is checked against its own line only.
  ground: 990 ft
  obstacles:
    - {id: tower, position: 29.9749396N 40.0038955W, elevation: 1400.00 ft}
  expect:
    "RNP 0.1: FAF to RW36":
      slope_start_range: 2427.7 ft
      evaluation_area:
        holds: [29.9749396N 40.0037804W]
        excludes: [29.9749396N 40.0038955W]
    RNP 0.3 D:
      minimum_altitude: 1682 ft
      controlling_obstacle: tower
      stated_altitude_is_high_enough: pass
    RNP 0.1 D:
      minimum_altitude: 1250 ft
      stated_altitude_is_high_enough: fail
    procedure:
      line_rnp_is_allowed: pass

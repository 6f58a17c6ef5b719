# Northbound airways that turn 90 degrees to the right.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A1: {position: 29.582314N 40.000000W, type: VOR/DME, variation: 0E}
  A2: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  A3: {position: 29.999125N 39.520142W, type: VOR/DME, variation: 0E}
  B1: {position: 30.582378N 40.000000W, type: VOR/DME, variation: 0E}
  B2: {position: 31.000000N 40.000000W, type: VOR/DME, variation: 0E}
  B3: {position: 30.999090N 39.515208W, type: VOR/DME, variation: 0E}
  C1: {position: 29.331690N 41.500000W, type: VOR/DME, variation: 0E}
  C2: 30.000000N 41.500000W
  C3: {position: 29.997761N 40.732234W, type: VOR/DME, variation: 0E}
  D1: {position: 30.782391N 41.500000W, type: VOR/DME, variation: 0E}
  D2: {position: 31.200000N 41.500000W, type: VOR/DME, variation: 0E}
  D3: {position: 31.199083N 41.014191W, type: VOR/DME, variation: 0E}
routes:
  MIDDLE: [{path: IF, fix: A1}, {path: TF, fix: A2, altitude: 13000 ft}, {path: TF, fix: A3, altitude: 13000 ft}]
  HIGH: [{path: IF, fix: B1}, {path: TF, fix: B2, altitude: 18000 ft}, {path: TF, fix: B3, altitude: 18000 ft}]
  DOGLEG: [{path: IF, fix: C1}, {path: TF, fix: C2, altitude: 10000 ft}, {path: TF, fix: C3, altitude: 10000 ft}]
  LOW: [{path: IF, fix: D1}, {path: TF, fix: D2, altitude: 9000 ft}, {path: TF, fix: D3, altitude: 9000 ft}]

test:
  says: >-
    Over a navaid the arcs start 2 NM past it and 2 NM to each side, so a radius of 6 NM reaches 8 NM past it, and
    one of 11 NM reaches 13. At a DME fix they start 0.75 NM past it, on the 4.5 deg lines. An obstacle 7 NM past
    the navaid is outside the low turn, and inside that for 10,000 ft.
  obstacles:
    - {id: secondary, position: 30.150310N 39.884659W, elevation: 12000 ft}
    - {id: outside, position: 30.167183N 39.884640W, elevation: 20000 ft}
    - {id: wide turn, position: 31.316873N 41.383261W, elevation: 9500 ft}
  expect:
    "MIDDLE: A2 to A3":
      unrounded_altitude: 12250 ft
      primary_area:
        holds: [30.133436N 39.884679W, 30.104176N 40.004526W, 30.103146N 39.755458W]
        excludes: [30.133770N 39.884678W, 30.104412N 40.004798W, 30.103435N 39.755265W]
      evaluation_area:
        holds: [30.166849N 39.884640W, 30.127799N 40.031707W, 30.132045N 39.736167W]
        excludes: [30.167183N 39.884640W, 30.128035N 40.031979W, 30.132334N 39.735974W]
    "MIDDLE: A1 to A2": {primary_area: {holds: [29.899669N 40.153210W], excludes: [29.899668N 40.153593W]}}
    "HIGH: B2 to B3":
      primary_area: {holds: [31.216809N 39.786205W], excludes: [31.217143N 39.786205W]}
      evaluation_area: {holds: [31.250216N 39.786130W], excludes: [31.250550N 39.786129W]}
    "DOGLEG: C2 to C3":
      primary_area:
        holds: [30.120457N 41.445548W, 30.097054N 41.519537W]
        excludes: [30.120791N 41.445548W, 30.097310N 41.519784W]
    "LOW: D2 to D3":
      minimum_altitude: 1000 ft
      minimum_turning_altitude: 10500 ft
      higher_turns_are_clear: fail
      primary_area:
        holds: [31.247116N 41.554853W, 31.266642N 41.461108W]
        excludes: [31.247352N 41.555128W, 31.266976N 41.461108W]

# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: vectoring-chart
name: Example Island (invented)
ruleset: own-ruleset
traffic: heavy
facility: Example Island Approach (invented)
base_chart: {name: Example Island (invented), edition: "1", date: 2026-01-01}

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [vectoring-chart.csv]
vegetation: 50 ft

radars:
  ISL: {position: 24 00 00N 044 00 00W, variation: 15W, type: ASR, ramp: true, range: 45 NM, antenna_elevation: 150 ft}
adaptation: single-sensor
delegated_airspace: {circle: 45 NM, centre: ISL}
airspace_floor: 700 ft AGL
coverage_altitude: 1500 ft

points:
  VOLCANO: ISL R-128T/29

airports:
  Example Island:
    runways:
      - {name: 09/27, ends: [ISL R-275/0.8, ISL R-095/0.8]}

# Only the north-west of the island is designated mountainous.
mountainous:
  - name: North-west range
    region: other
    boundary: [ISL R-275/13, ISL R-275/42, {arc: cw, to: ISL R-045/42, centre: ISL}, ISL R-045/13,
               {arc: ccw, to: ISL R-275/13, centre: ISL}]

# TP 308 needs these three.
altimeter_source: {name: Example Island, elevation: 120 ft, lowest_mean_minimum: 16 degC, lowest_mean: 19 degC}
terrain_accuracy: {horizontal: 50 ft, vertical: 20 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}

# A corner such as R-060/9 is a magnetic radial and a range in NM from the radar.
sectors:
  - name: A
    boundary: {circle: 9 NM}
    altitude: 2300 ft

  - name: B
    boundary: [R-080/9, R-080/20, {arc: cw, to: R-260/20}, R-260/9, {arc: ccw, to: R-080/9}]
    altitude: 2700 ft

  # A reduction: 1,000 ft of clearance over mountains, where the full 2,000 ft would be too high for the approach.
  - name: C
    boundary: [R-260/9, R-260/20, {arc: cw, to: R-290/20}, R-290/9, {arc: ccw, to: R-260/9}]
    altitude: 3600 ft
    reduced_clearance:
      to: 1000 ft
      reason: Vectors to the ILS for runway 09
      approval: EXAMPLE-1
      intermediate_fix: {position: R-275/11, altitude: 2000 ft}

  - name: D
    boundary: [R-005/9, R-005/36, {arc: cw, to: R-055/36}, R-080/20, R-080/9, {arc: ccw, to: R-005/9}]
    altitude: 5000 ft

  - name: E
    boundary: [R-290/9, R-290/36, {arc: cw, to: R-005/36}, R-005/9, {arc: ccw, to: R-290/9}]
    altitude: 8300 ft

  - name: F
    boundary: [R-240/20, R-240/45, {arc: cw, to: R-055/45}, R-055/36, {arc: ccw, to: R-290/36}, R-290/20,
               {arc: ccw, to: R-240/20}]
    altitude: 5100 ft

  - name: G
    boundary: [R-080/20, R-055/36, R-055/45, {arc: cw, to: R-115/45}, R-115/20, {arc: ccw, to: R-080/20}]
    altitude: 2500 ft

  - name: H
    boundary: [R-115/20, R-115/45, {arc: cw, to: R-240/45}, R-240/20, {arc: ccw, to: R-115/20}]
    altitude: 3000 ft

  # Isolation areas, built from their features, let sectors B and H stay low.
  - name: Mast
    isolates: {obstacles: [Cape mast]}
    altitude: 3800 ft

  - name: Volcano
    isolates: {zone: {circle: 3.5 NM, centre: VOLCANO}}
    altitude: 6500 ft

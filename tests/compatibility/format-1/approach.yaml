# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: approach
name: Example Sound LOC RWY 10 (invented)
ruleset: tp308

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [approach.csv]
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
vegetation: 50 ft
mountainous: false

airport: {name: Example Sound, position: 26.000000N 045.989826W, elevation: 200 ft, variation: 10W, status: certified}
altimeter: local
runways:
  "10":
    threshold: 26.000000N 046.000000W
    end: 25.999999N 045.979652W
    threshold_elevation: 200 ft
    touchdown_zone_elevation: 200 ft
    landing_surface: non-precision
    approach_lights: none
fixes:
  IXS: {position: 25.999998N 045.975952W, type: LOC/DME, variation: 10W}
  XSD: {position: 25.999998N 045.975952W, type: VOR/DME, variation: 10W}
  XPT: {position: 25.764338N 045.905287W, type: VOR/DME, variation: 10W}
  NORTH: 26.196915N 046.077752W
  OUTER: 25.999586N 046.345916W
  INNER: 25.999838N 046.216429W
  FINAL: 25.999968N 046.096191W
  STEPP: 25.999993N 046.046246W
  RW10: {position: 26.000000N 046.000000W, type: runway}

type: LOC
runway: "10"
facility: IXS
with_ils: false
requires_dme: true
glidepath: {angle: 3 deg, crossing_height: 50 ft}
minima:
  - {line: straight-in, altitude: 640 ft}
  - {line: circling, categories: [A, B, C], altitude: 700 ft}
  - {line: circling, categories: [D], altitude: 900 ft}

transitions:
  NORTH:      # a 13 DME arc
    - {path: IF, fix: NORTH, role: IAF, navaid: XSD, altitude: 4000 ft}
    - {path: AF, fix: INNER, role: IF, navaid: XSD, turn: left, lead: 2 NM, altitude: 2800 ft}
  OUTER:      # straight in
    - {path: IF, fix: OUTER, role: IAF, navaid: IXS, altitude: 4000 ft}
    - {path: CF, fix: INNER, role: IF, navaid: IXS, course: 100 degM, altitude: 2800 ft}
final:
  - {path: IF, fix: INNER, role: IF, navaid: IXS, altitude: 2800 ft}
  - {path: CF, fix: FINAL, role: FAF, navaid: IXS, course: 100 degM, altitude: 1900 ft}
  - {path: CF, fix: STEPP, role: stepdown, navaid: IXS, course: 100 degM, altitude: 1040 ft}
  - {path: CF, fix: RW10, role: MAP, navaid: IXS, course: 100 degM}
missed_approach:
  - {path: CA, course: 100 degM, altitude: 1000 ft}
  - {path: DF, fix: XPT, turn: right, altitude: 3000 ft}
  - {path: HM, fix: XPT, navaid: XPT, course: 180 degM, turn: right, time: 1 min, speed: 200 kt, altitude: 3000 ft}

sector_altitudes:
  centre: XSD
  radius: 25 NM
  sectors:
    - {first_bearing: 100 degM, last_bearing: 280 degM, altitude: 3700 ft}
    - {first_bearing: 280 degM, last_bearing: 100 degM, altitude: 2400 ft}

# Invented, and on level ground at sea level. Not for navigation.
format: 1
kind: approach
name: Example Bay ILS RWY 36 (invented)
ruleset: tp308

terrain: []
sea: [{boundary: [20N 050W, 30N 050W, 30N 040W, 20N 040W]}]
obstacles: [ils.csv]
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
vegetation: 50 ft
mountainous: false
surveyed_areas:     # here the obstacle file takes the place of the terrain and its trees
  - boundary: [23.986240N 044.007488W, 23.986240N 043.992512W, 24.024767N 043.992510W, 24.024767N 044.007490W]

airport: {name: Example Bay, position: 24.011008N 044.000000W, elevation: 120 ft, variation: 0E, status: certified}
altimeter: local
runways:
  "36":
    threshold: 24.000000N 044.000000W
    end: 24.022015N 044.000000W
    threshold_elevation: 120 ft
    touchdown_zone_elevation: 120 ft
    width: 150 ft
    landing_surface: precision
    approach_lights: SSALR
    wheel_height_group: 2
fixes:
  IXB: {position: 24.024767N 044.000000W, type: LOC/DME, variation: 0E}
  XBY: {position: 24.234092N 044.000000W, type: VOR/DME, variation: 0E}
  OUTER: 23.732458N 044.000000W
  INNER: 23.816066N 044.000000W
  GLIDE: 23.915405N 044.000000W
  RW36: {position: 24.000000N 044.000000W, type: runway}

type: ILS
runway: "36"
facility: IXB
glidepath: {angle: 3 deg, crossing_height: 45 ft}
categories: [A, B, C]
circling_categories: []
minima: [{line: ILS, altitude: 370 ft, visibility: 1 SM}]

final:
  - {path: IF, fix: OUTER, role: IAF, navaid: IXB, altitude: 3500 ft}
  - {path: CF, fix: INNER, role: IF, navaid: IXB, course: 360 degM, altitude: 2600 ft}
  - {path: CF, fix: GLIDE, role: FAF, navaid: IXB, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: RW36, role: MAP, navaid: IXB, course: 360 degM}
missed_approach:
  - {path: CF, fix: XBY, navaid: XBY, course: 360 degM, altitude: 2000 ft}
missed_approach_climb: {gradient: 240 ft/NM, up_to: 1400 ft}

# yaml-language-server: $schema=../../schemas/approach.schema.json
#
# INVENTED. The heliport, its terrain and its obstacles do not exist. Not for navigation.
# `clearway example invented-heliport` copies this study and generates its terrain.
#
# A crane sets the final's altitude at 540 ft. A mast under the missed approach's 20:1 surface raises the MDA.
format: 1
kind: approach
name: Example Bay Hospital COPTER VOR/DME 360 (invented)
ruleset: tp308

terrain: [{path: terrain.tif, vertical_datum: sea-level}]
obstacles: [obstacles.csv]
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
vegetation: 50 ft
mountainous: false

helicopter_only: true
categories: [A]
airport: {name: Example Bay Hospital, position: 24.000000N 044.000000W, elevation: 120 ft, variation: 0E, status: certified}
heliport:
  name: Hospital pad
  position: 24.000000N 044.000000W
  elevation: 120 ft
  length: 100 ft
  width: 100 ft
  landing_surface: non-precision
altimeter: local

fixes:
  XBY: {position: 24.133768N 044.000000W, type: VOR/DME, variation: 0E}
  OUTER: 23.866230N 044.000000W
  INNER: 23.916394N 044.000000W
  SHORE: 23.949837N 044.000000W
  MISS: 23.994984N 044.000000W

type: VOR
requires_dme: true
facility: XBY
minima: [{line: straight-in, altitude: 620 ft, visibility: 0.5 SM}]

final:
  - {path: IF, fix: OUTER, role: IAF, navaid: XBY, altitude: 2500 ft}
  - {path: CF, fix: INNER, role: IF, navaid: XBY, course: 360 degM, altitude: 1900 ft}
  - {path: CF, fix: SHORE, role: FAF, navaid: XBY, course: 360 degM, altitude: 1200 ft}
  - {path: CF, fix: MISS, role: MAP, navaid: XBY, course: 360 degM}
missed_approach:
  - {path: CF, fix: XBY, navaid: XBY, course: 360 degM, altitude: 2000 ft}
  - {path: HM, fix: XBY, navaid: XBY, course: 360 degM, turn: left, altitude: 2000 ft, highest_altitude: 2000 ft}

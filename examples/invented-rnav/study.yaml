# yaml-language-server: $schema=../../schemas/approach.schema.json
#
# INVENTED. The airport, its terrain and its obstacles do not exist. Not for navigation.
# `clearway example invented-rnav` copies this study and generates its terrain.
#
# The study states no MDA or DA, so the result gives the lowest of each line. A mast on the final sets the LNAV MDA,
# but stands outside the narrower LPV area, and under the sloping surface of LNAV/VNAV.
format: 1
kind: approach
name: Example Point RNAV (GNSS) RWY 36 (invented)
ruleset: tp308

terrain: [{path: terrain.tif, vertical_datum: sea-level}]
obstacles: [obstacles.csv]
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
vegetation: 50 ft
mountainous: false
surveyed_areas:     # here the obstacle file takes the place of the terrain and its trees
  - boundary: [21.986N 042.008W, 21.986N 041.992W, 22.025N 041.992W, 22.025N 042.008W]

airport:
  name: Example Point
  position: 22.0082579N 042.0000000W
  elevation: 120 ft
  variation: 0E
  status: certified
  waas_coverage: true
altimeter: local
average_cold_temperature: -10 degC
runways:
  "36":
    threshold: 22.0000000N 042.0000000W
    end: 22.0165158N 042.0000000W
    threshold_elevation: 120 ft
    touchdown_zone_elevation: 120 ft
    width: 150 ft
    landing_surface: precision
    approach_lights: SSALR
    wheel_height_group: 2
    threshold_geoid_height: -20 m
    free_zone_penetrated: false
fixes:
  WESTY: 21.8137266N 042.1253815W
  EASTY: 21.8137266N 041.8746185W
  INNER: 21.8137742N 042.0000000W
  GLIDE: 21.9141278N 042.0000000W
  RW36: {position: 22.0000000N 042.0000000W, type: runway}

type: RNAV
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 45 ft}
categories: [A, B, C, D]
minima: [{line: LPV}, {line: LNAV/VNAV}, {line: LNAV}, {line: circling}]

transitions:
  WESTY:
    - {path: IF, fix: WESTY, role: IAF, altitude: 3000 ft}
    - {path: TF, fix: INNER, role: IF, altitude: 2600 ft}
  EASTY:
    - {path: IF, fix: EASTY, role: IAF, altitude: 3000 ft}
    - {path: TF, fix: INNER, role: IF, altitude: 2600 ft}
  INNER:
    - {path: HF, fix: INNER, role: IAF, course: 360 degM, turn: right, distance: 4 NM, altitude: 2600 ft}
final:
  - {path: IF, fix: INNER, role: IF, altitude: 2600 ft}
  - {path: TF, fix: GLIDE, role: FAF, altitude: 1800 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1000 ft}
  - {path: DF, fix: EASTY, turn: right, altitude: 3000 ft}
  - {path: HM, fix: EASTY, course: 270 degM, turn: left, distance: 4 NM, altitude: 3000 ft}

terminal_arrival_area:
  overlies_airway: true
  airspace_floor: 2200 ft
  areas:
    South: {altitude: 2600 ft}
    East: {side: right-base, fix: EASTY, altitude: 3000 ft}
    West: {side: left-base, fix: WESTY, altitude: 4000 ft, stepdown_arc: 10 NM, inner_altitude: 3000 ft}

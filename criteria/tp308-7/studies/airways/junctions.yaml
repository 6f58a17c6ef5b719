# Airways that meet at a navaid. Positions were worked out from the text with pyproj.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  HUB: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  SOUTH: {position: 29.582314N 40.000000W, type: VOR/DME, variation: 0E}
  EAST: {position: 29.999125N 39.520142W, type: VOR/DME, variation: 0E}
  WEST: {position: 29.999125N 40.479858W, type: VOR/DME, variation: 0E}
  AWAY: {position: 29.991046N 38.464537W, type: VOR/DME, variation: 0E}
  NORTH: 30.408554N 38.458042W
  BEYOND: 29.984576N 37.984792W
routes:
  V1: [{path: IF, fix: SOUTH}, {path: TF, fix: HUB, altitude: 11000 ft}]
  V2:
    - {path: IF, fix: WEST}
    - {path: TF, fix: HUB, altitude: 11000 ft, turn_altitude: 11600 ft}
    - {path: TF, fix: EAST, altitude: 11000 ft}
  T3: {rnav: true, legs: [{path: IF, fix: AWAY}, {path: TF, fix: NORTH, altitude: 11000 ft}]}
  V4: [{path: IF, fix: AWAY}, {path: TF, fix: BEYOND, altitude: 11000 ft}]

test:
  says: >-
    A turn from V1 at 10,000 ft or more reaches 8 NM past the navaid, 4 NM to its side. The obstacle to the west is
    just inside that, and needs 1,000 ft. The one to the east is halfway across the secondary area, and needs 250 ft.
  obstacles:
    - {id: west, position: 30.133297N 40.076881W, elevation: 10590 ft}
    - {id: east, position: 30.150310N 39.884659W, elevation: 11040 ft}
  expect:
    "V2: WEST to HUB":
      minimum_altitude: 1000 ft
      joined_from: V1
      minimum_joining_altitude: 11600 ft
      turns_from_other_routes_are_clear: pass
    "V2: HUB to EAST": {minimum_joining_altitude: 11300 ft, turns_from_other_routes_are_clear: fail}
    "T3: AWAY to NORTH": {turns_from_other_routes_are_clear: not-assessed}

# LF airways, and one from an NDB to a VOR.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A1: {position: 30.000000N 40.000000W, type: NDB, variation: 0E}
  A2: {position: 29.964193N 36.929624W, type: NDB, variation: 0E}
  B1: {position: 30.600000N 40.000000W, type: NDB, variation: 0E}
  B2: {position: 30.594841N 38.841341W, type: VOR/DME, variation: 0E}
  C1: {position: 31.200000N 40.000000W, type: VOR/DME, variation: 0E}
  C2: {position: 31.198679N 39.417031W, type: NDB, variation: 0E}
routes:
  LF: [{path: IF, fix: A1}, {path: TF, fix: A2, outbound_variation: 10W, inbound_variation: 12W}]
  MIXED: [{path: IF, fix: B1}, {path: TF, fix: B2}]
  NAMED: [{path: IF, fix: C1}, {path: TF, fix: C2, navaid: C1}]

test:
  says: >-
    The areas are 5 and 10 SM each side, and splay at 5 and 7.5 deg. Within 25 NM of the beacon an obstacle 2.5 SM
    into the secondary area needs 300 ft, and farther out 500 ft.
  obstacles:
    - {id: near, position: 29.890556N 39.616531W, elevation: 2000 ft}
    - {id: outside, position: 29.854094N 39.616671W, elevation: 9000 ft}
    - {id: far, position: 30.742421N 39.419799W, elevation: 2000 ft}
  expect:
    "LF: A1 to A2":
      unrounded_altitude: 2300 ft
      outbound_variation_point: 29.997761N 39.232234W
      inbound_variation_point: 29.979855N 37.696977W
      outbound_lf_track: 100.0 degM
      inbound_lf_track: 103.5 degM
      primary_area:
        holds: [29.926319N 39.424589W, 30.071162N 39.423753W, 29.874289N 38.466332W, 30.107800N 38.462737W]
        excludes: [29.925985N 39.424591W, 30.071496N 39.423751W, 29.873955N 38.466337W, 30.108135N 38.462732W]
      evaluation_area:
        holds: [29.849957N 38.850044W, 30.139966N 38.846696W, 29.815266N 38.467238W, 30.166821N 38.461826W]
        excludes: [29.849623N 38.850048W, 30.140300N 38.846692W, 29.814932N 38.467243W, 30.167155N 38.461821W]
    "MIXED: B1 to B2":
      unrounded_altitude: 2500 ft
      primary_area:
        holds: [30.523252N 38.938679W, 30.668077N 38.937099W]
        excludes: [30.522918N 38.938683W, 30.668411N 38.937096W]
    "NAMED: C1 to C2":
      evaluation_area:
        holds: [31.054867N 39.805971W, 31.344837N 39.805379W]
        excludes: [31.054533N 39.805972W, 31.345171N 39.805378W]

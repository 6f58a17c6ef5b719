# The clearance in mountainous regions.
format: 1
kind: airway
mountainous:
  - {region: western-canada, boundary: {circle: 15 NM, centre: 29.999860N 39.808056W}}
  - {region: eastern-canada, boundary: {circle: 15 NM, centre: 30.599857N 39.806884W}}
  - {region: western-canada, boundary: {circle: 15 NM, centre: 31.199853N 39.805675W}}
  - {region: western-canada, boundary: {circle: 15 NM, centre: 31.799850N 39.804430W}}
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A1: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  A2: {position: 29.999440N 39.616113W, type: VOR/DME, variation: 0E}
  B1: {position: 30.600000N 40.000000W, type: VOR/DME, variation: 0E}
  B2: {position: 30.599427N 39.613768W, type: VOR/DME, variation: 0E}
  C1: {position: 31.200000N 40.000000W, type: VOR/DME, variation: 0E}
  C2: {position: 31.199413N 39.611352W, type: VOR/DME, variation: 0E}
  D1: {position: 31.800000N 40.000000W, type: VOR/DME, variation: 0E}
  D2: {position: 31.799399N 39.608862W, type: VOR/DME, variation: 0E}
routes:
  A: [{path: IF, fix: A1}, {path: TF, fix: A2}]
  B: [{path: IF, fix: B1}, {path: TF, fix: B2}]
  C: [{path: IF, fix: C1}, {path: TF, fix: C2, terminal_area: true}]
  D: [{path: IF, fix: D1}, {path: TF, fix: D2}]

test:
  says: >-
    It is 2,000 ft, 1,500 ft in eastern Canada, and 1,000 ft in a terminal area. Half way across the secondary area
    it is 250 ft and the whole addition.
  obstacles:
    - {id: west, position: 29.933199N 39.808184W, elevation: 3000 ft}
    - {id: east, position: 30.599857N 39.806884W, elevation: 3000 ft}
    - {id: terminal, position: 31.199853N 39.805675W, elevation: 3000 ft}
    - {id: secondary, position: 31.716338N 39.804606W, elevation: 3000 ft}
  expect:
    "A: A1 to A2": {unrounded_altitude: 5000 ft}
    "B: B1 to B2": {unrounded_altitude: 4500 ft}
    "C: C1 to C2": {unrounded_altitude: 4000 ft}
    "D: D1 to D2": {unrounded_altitude: 4250 ft}

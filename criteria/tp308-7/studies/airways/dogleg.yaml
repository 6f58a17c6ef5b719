# A dogleg of 10 degrees, 70 NM from one navaid and 30 NM from the other.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  X: 29.993144N 38.656451W
  B: {position: 29.899116N 38.091146W, type: VOR/DME, variation: 0E}
routes:
  DOG: [{path: IF, fix: A}, {path: TF, fix: X}, {path: TF, fix: B}]

test:
  says: >-
    The changeover is at the bend. The farther navaid sets the width there, and the lines from the nearer one meet
    it.
  expect:
    "DOG: A to X":
      changeover_point: 29.993144N 38.656451W
      primary_area:
        holds: [29.916242N 38.849281W, 30.073683N 38.847463W]
        excludes: [29.915908N 38.849284W, 30.074017N 38.847459W]
    "DOG: X to B": {primary_area: {holds: [29.902350N 38.559001W], excludes: [29.902022N 38.559073W]}}

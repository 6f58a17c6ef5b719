format: 1
kind: approach
name: turn-left-at-the-pfaf
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
minima: [{line: LP}]
fixes:
  IF: 29.8357730N 40.0247987W
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: TF, fix: PFAF, role: FAF, altitude: 1700 ft, excludes_close_obstacles: true}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    A turn of 15 degrees to the left. Half a mile on, the inside edges are 1.093 and 1.703 NM from the course, and the
    mast is half way between them. The area starts 0.3 NM before the bisector, and so does the 7:1 surface, which the
    tower is 2 ft under.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9248158N 40.0268165W, elevation: 1300.00 ft}
    - {id: tower, position: 29.9198061N 40.0095895W, elevation: 1068.88 ft}
  expect:
    PFAF to MAP:
      controlling_obstacle: mast
      unrounded_altitude: {value: 1425.0 ft, within: 0.5 ft}
      eliminated_obstacles: [tower]
      primary_area:
        holds: [29.9248169N 40.0209097W, 29.9248175N 39.9834477W, 29.9096992N 39.9846583W, 29.9136579N 40.0191779W]
        excludes: [29.9248169N 40.0210247W, 29.9248175N 39.9833326W, 29.9095990N 39.9846583W, 29.9135576N 40.0191778W]
      evaluation_area:
        holds: [29.9248145N 40.0326083W, 29.9248164N 39.9760825W]
        excludes: [29.9248145N 40.0327234W, 29.9248164N 39.9759675W]
    "LP: PFAF to MAP":
      primary_area:
        holds: [29.9248171N 40.0196088W, 29.9248181N 39.9886357W]
        excludes: [29.9248171N 40.0197239W, 29.9248180N 39.9885207W]

format: 1
kind: approach
name: right-angle-turn-at-an-altitude-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
type: RNAV
categories: [B]
circling_categories: []
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  ONE: 29.9326131N 39.6163695W
  TWO: 29.7021228N 39.5707253W
  END: 29.5522783N 39.7763007W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1200 ft}
  - {path: DF, fix: ONE, turn: right}
  - {path: TF, fix: TWO}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    Two spirals, the common tangent of the drift beyond them, and an early track from point D. The turn from the DF leg
    has a spiral, and the next one the arc of a fly-over turn.
  ground: 90 ft
  obstacles:
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
    - {id: hut-one, position: 29.9326131N 39.6163695W, elevation: 800.00 ft}
    - {id: hut-two, position: 29.7021228N 39.5707253W, elevation: 800.00 ft}
    - {id: barn, position: 30.0918859N 40.0192122W, elevation: 600.00 ft}
  expect:
    LNAV missed approach:
      section_2_is_clear: pass
      turns_are_within_a_right_angle: pass
      legs_are_long_enough: pass
      evaluation_area:
        holds:
          - 30.0854384N 40.0342470W  # the first spiral
          - 30.0983962N 39.9735843W  # the common tangent
          - 29.9513628N 39.9092284W  # the early splay
          - 30.0668389N 39.8152705W  # the late splay
          - 29.9686835N 39.5606058W  # the spiral of the second turn
          - 29.6575649N 39.5187500W  # the arc of the third turn
          - 29.6119108N 39.7834997W  # the last leg
        excludes:
          - 30.0859108N 40.0347906W  # the first spiral
          - 30.0990645N 39.9735842W  # the common tangent
          - 29.9507048N 39.9093628W  # the early splay
          - 30.0674058N 39.8148638W  # the late splay
          - 29.9690150N 39.5599394W  # the spiral of the second turn
          - 29.6571793N 39.5181250W  # the arc of the third turn
          - 29.6124236N 39.7839902W  # the last leg
      primary_area:
        holds:
          - 30.0854384N 40.0342470W  # the first spiral
          - 29.6672042N 39.5343751W  # the arc of the third turn
          - 29.5990911N 39.7712384W  # the last leg
        excludes:
          - 30.0859108N 40.0347906W  # the first spiral
          - 29.6668187N 39.5337501W  # the arc of the third turn
          - 29.5996039N 39.7717288W  # the last leg

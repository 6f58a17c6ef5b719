format: 1
kind: approach
name: right-angle-turn-at-an-altitude-left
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
  ONE: 29.9326131N 40.3836305W
  TWO: 29.7021228N 40.4292747W
  END: 29.5522783N 40.2236993W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1200 ft}
  - {path: DF, fix: ONE, turn: left}
  - {path: TF, fix: TWO}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    Two spirals, the common tangent of the drift beyond them, and an early track from point D. The turn from the DF leg
    has a spiral, and the next one the arc of a fly-over turn.
  ground: 90 ft
  obstacles:
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
    - {id: hut-one, position: 29.9326131N 40.3836305W, elevation: 800.00 ft}
    - {id: hut-two, position: 29.7021228N 40.4292747W, elevation: 800.00 ft}
    - {id: barn, position: 30.0918859N 39.9807878W, elevation: 600.00 ft}
  expect:
    LNAV missed approach:
      section_2_is_clear: pass
      turns_are_within_a_right_angle: pass
      legs_are_long_enough: pass
      evaluation_area:
        holds:
          - 30.0854384N 39.9657530W  # the first spiral
          - 30.0983962N 40.0264157W  # the common tangent
          - 29.9513628N 40.0907716W  # the early splay
          - 30.0668389N 40.1847295W  # the late splay
          - 29.9686835N 40.4393942W  # the spiral of the second turn
          - 29.6575649N 40.4812500W  # the arc of the third turn
          - 29.6119108N 40.2165003W  # the last leg
        excludes:
          - 30.0859108N 39.9652094W  # the first spiral
          - 30.0990645N 40.0264158W  # the common tangent
          - 29.9507048N 40.0906372W  # the early splay
          - 30.0674058N 40.1851362W  # the late splay
          - 29.9690150N 40.4400606W  # the spiral of the second turn
          - 29.6571793N 40.4818750W  # the arc of the third turn
          - 29.6124236N 40.2160098W  # the last leg
      primary_area:
        holds:
          - 30.0854384N 39.9657530W  # the first spiral
          - 29.6672042N 40.4656249W  # the arc of the third turn
          - 29.5990911N 40.2287616W  # the last leg
        excludes:
          - 30.0859108N 39.9652094W  # the first spiral
          - 29.6668187N 40.4662499W  # the arc of the third turn
          - 29.5996039N 40.2282712W  # the last leg

format: 1
kind: approach
name: fly-over-first-turn-left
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
  ONE: 30.2004797N 40.0000000W
  END: 30.2234195N 40.3066311W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: ONE, fly_over: true}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    Two spirals from the late turn line, and a tangent that converges at 30 degrees. Both tangents touch the drift of
    turns flown in steps, which lies outside the spirals there.
  ground: 90 ft
  obstacles:
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
    - {id: hut-one, position: 30.2004797N 40.0000000W, elevation: 800.00 ft}
  expect:
    LNAV missed approach:
      first_turn_is_gentle: advice
      legs_are_long_enough: pass
      evaluation_area:
        holds:
          - 30.2418398N 39.9491734W  # the first spiral
          - 30.2701961N 40.2634301W  # the outbound leg
        excludes:
          - 30.2423516N 39.9486784W  # the first spiral
          - 30.2708620N 40.2633648W  # the outbound leg
      primary_area:
        holds:
          - 30.2529783N 40.0264568W  # the common tangent
          - 30.2481430N 40.1123155W  # the converging line
        excludes:
          - 30.2536466N 40.0264570W  # the common tangent
          - 30.2487484N 40.1126415W  # the converging line

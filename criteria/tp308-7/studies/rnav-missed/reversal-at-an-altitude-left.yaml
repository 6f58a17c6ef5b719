format: 1
kind: approach
name: reversal-at-an-altitude-left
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
  END: 29.6324367N 39.9808758W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1200 ft}
  - {path: DF, fix: END, turn: left, altitude: 2000 ft}
  - {path: HM, fix: END, course: 360 degM, turn: left, time: 1 min, altitude: 2000 ft}

test:
  says: >-
    Three spirals. The early track starts from the far end of the late turn line, and the hold needs no climb. The mast,
    4 NM behind point C, is a foot below the surface.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9281588N 40.0172626W, elevation: 1562.98 ft}
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
  expect:
    LNAV missed approach:
      greatest_penetration: {value: -1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      section_2_is_clear: pass
      needs_climb_in_hold: false
      evaluation_area:
        holds:
          - 30.0881013N 40.1000990W  # the drift beyond the second spiral
          - 29.9322805N 40.1072973W  # the late splay
          - 29.9151486N 39.9217505W  # the early splay
        excludes:
          - 30.0885304N 40.1006881W  # the drift beyond the second spiral
          - 29.9321115N 40.1080396W  # the late splay
          - 29.9151210N 39.9209840W  # the early splay

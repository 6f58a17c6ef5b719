format: 1
kind: approach
name: small-turn-at-an-altitude-left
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
  END: 30.3338533N 40.2696280W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1200 ft}
  - {path: DF, fix: END, turn: left, altitude: 2000 ft}

test:
  says: >-
    One spiral, and an early track from point C. The mast is 5 NM from the corner of the turn initiation area, and a
    foot through the surface.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.1293948N 40.0957978W, elevation: 1716.98 ft}
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
  expect:
    LNAV missed approach:
      greatest_penetration: {value: 1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      minimum_turn_altitude: 1100 ft
      direct_leg_has_room: pass
      turn_altitude_is_above_section_1: pass
      evaluation_area:
        holds:
          - 30.0773899N 39.9613683W  # the spiral
          - 30.0531898N 40.0906462W  # the early splay
          - 30.1627799N 40.0220590W  # the late splay
          - 30.2647127N 40.2863225W  # the early track
          - 30.3359855N 40.1882266W  # the late track
        excludes:
          - 30.0776721N 39.9606718W  # the spiral
          - 30.0528270N 40.0912913W  # the early splay
          - 30.1632672N 40.0215328W  # the late splay
          - 30.2643489N 40.2869683W  # the early track
          - 30.3364734N 40.1877002W  # the late track
      primary_area:
        holds:
          - 30.1480826N 40.0115669W  # the late splay
          - 30.2738053N 40.2701764W  # the early track
          - 30.3237865N 40.2013842W  # the late track
        excludes:
          - 30.1485699N 40.0110406W  # the late splay
          - 30.2734416N 40.2708223W  # the early track
          - 30.3242745N 40.2008580W  # the late track

format: 1
kind: approach
name: small-turn-at-an-altitude-right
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
  END: 30.3338533N 39.7303720W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1200 ft}
  - {path: DF, fix: END, turn: right, altitude: 2000 ft}

test:
  says: >-
    One spiral, and an early track from point C. The mast is 5 NM from the corner of the turn initiation area, and a
    foot through the surface.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.1293948N 39.9042022W, elevation: 1716.98 ft}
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
          - 30.0773899N 40.0386317W  # the spiral
          - 30.0531898N 39.9093538W  # the early splay
          - 30.1627799N 39.9779410W  # the late splay
          - 30.2647127N 39.7136775W  # the early track
          - 30.3359855N 39.8117734W  # the late track
        excludes:
          - 30.0776721N 40.0393282W  # the spiral
          - 30.0528270N 39.9087087W  # the early splay
          - 30.1632672N 39.9784672W  # the late splay
          - 30.2643489N 39.7130317W  # the early track
          - 30.3364734N 39.8122998W  # the late track
      primary_area:
        holds:
          - 30.1480826N 39.9884331W  # the late splay
          - 30.2738053N 39.7298236W  # the early track
          - 30.3237865N 39.7986158W  # the late track
        excludes:
          - 30.1485699N 39.9889594W  # the late splay
          - 30.2734416N 39.7291777W  # the early track
          - 30.3242745N 39.7991420W  # the late track

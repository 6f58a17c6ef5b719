format: 1
kind: approach
name: straight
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
  END: 30.2505986N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 500 ft}
  - {path: DF, fix: END, altitude: 3100 ft}

test:
  says: >-
    The mast, half a mile into the secondary area, is a foot through the surface. The tower, in the primary area, is a
    foot below it. The mast counts as 253 ft lower for the missed approach altitude.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.2004709N 39.9519171W, elevation: 2464.58 ft}
    - {id: tower, position: 30.1002392N 40.0192138W, elevation: 1297.41 ft}
    - {id: outside, position: 30.2004669N 39.9419158W, elevation: 5000.00 ft}
  expect:
    LNAV missed approach:
      greatest_penetration: {value: 1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      section_2_is_clear: fail
      minimum_altitude: 3300 ft
      controlling_obstacle: mast
      evaluation_area:
        holds:
          - 30.0668214N 39.9609672W  # the splay
          - 30.2004672N 40.0573149W  # the full width
          - 30.2669707N 40.0000000W  # the ATT past the fix
        excludes:
          - 30.0668212N 39.9601990W  # the splay
          - 30.2004669N 40.0580842W  # the full width
          - 30.2676390N 40.0000000W  # the ATT past the fix
      primary_area:
        holds:
          - 30.0501179N 40.0263229W  # the splay
          - 30.2004742N 39.9619183W  # the full width
        excludes:
          - 30.0501177N 40.0270911W  # the splay
          - 30.2004739N 39.9611490W  # the full width
    LNAV B:
      minimum_altitude: 620 ft

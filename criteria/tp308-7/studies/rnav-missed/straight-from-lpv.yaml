format: 1
kind: approach
name: straight-from-lpv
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
minima: [{line: LPV, altitude: 300 ft}]
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  END: 30.2505986N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: END, altitude: 3000 ft}

test:
  says: >-
    Section 1 has no secondary area at its end, so the splay is primary area until it is 2 NM wide. The mast is a foot
    through the surface, which a DA one or two feet higher clears.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.0693727N 39.9769506W, elevation: 887.06 ft}
  expect:
    LPV missed approach:
      greatest_penetration: {value: 1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      evaluation_area:
        holds:
          - 30.0693724N 39.9753401W  # the splay
        excludes:
          - 30.0693722N 39.9745718W  # the splay
      primary_area:
        holds:
          - 30.0693724N 40.0246599W  # the splay
          - 30.1529022N 39.9619366W  # the full width
        excludes:
          - 30.0693722N 40.0254282W  # the splay
          - 30.1529020N 39.9611676W  # the full width
    LPV B:
      minimum_altitude: {value: 301.5 ft, within: 0.5 ft}

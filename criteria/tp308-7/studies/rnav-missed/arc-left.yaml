format: 1
kind: approach
name: arc-left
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
  CENTRE: 30.2004445N 40.0961659W
  TWO: 30.2839759N 40.0962470W
  END: 30.2837732N 40.2502419W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: ONE}
  - {path: RF, fix: TWO, centre: CENTRE, turn: left, speed: 130 kt}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    An RF leg of 5 NM radius, whose boundaries are arcs of 2, 3, 7 and 8 NM. It needs 5 degrees of bank at 130 kt.
  ground: 90 ft
  obstacles:
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
    - {id: hut-one, position: 30.2004797N 40.0000000W, elevation: 800.00 ft}
    - {id: hut-two, position: 30.2839759N 40.0962470W, elevation: 800.00 ft}
  expect:
    LNAV missed approach:
      first_arc_starts_at_full_width: pass
      missed_arcs_are_tangent: pass
      missed_arcs_are_wide_enough: pass
      missed_arcs_are_long_enough: pass
      missed_arc_banks_are_allowed: pass
      missed_speed_limit_is_allowed: pass
      missed_arc_note: RF Required
      evaluation_area:
        holds:
          - 30.2947477N 39.9876268W  # the outer arc
          - 30.2243244N 40.0687106W  # the inner arc
        excludes:
          - 30.2952202N 39.9870823W  # the outer arc
          - 30.2238515N 40.0692544W  # the inner arc
      primary_area:
        holds:
          - 30.2829353N 40.0012395W  # the outer arc
          - 30.2361439N 40.0551140W  # the inner arc
        excludes:
          - 30.2834078N 40.0006951W  # the outer arc
          - 30.2356711N 40.0556579W  # the inner arc

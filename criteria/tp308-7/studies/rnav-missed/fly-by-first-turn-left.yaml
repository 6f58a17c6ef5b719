format: 1
kind: approach
name: fly-by-first-turn-left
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
  END: 30.3172163N 40.2334653W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: ONE}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    The inside runs from the early turn line at half the turn, and the outside is an arc about the fix. The mast is 5 NM
    from the inner end of that line, and a foot through the surface.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.2351782N 40.1154395W, elevation: 2679.57 ft}
    - {id: hut, position: 30.0158262N 40.0000000W, elevation: 300.00 ft}
    - {id: hut-one, position: 30.2004797N 40.0000000W, elevation: 800.00 ft}
  expect:
    LNAV missed approach:
      greatest_penetration: {value: 1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      first_turn_follows_section_1: pass
      first_turn_is_gentle: pass
      legs_are_long_enough: pass
      evaluation_area:
        holds:
          - 30.1707275N 40.0587913W  # the inside
          - 30.2253628N 39.9503514W  # the outside
        excludes:
          - 30.1703931N 40.0594571W  # the inside
          - 30.2256966N 39.9496848W  # the outside
      primary_area:
        holds:
          - 30.1830299N 40.0477414W  # the inside
          - 30.2170148N 39.9670148W  # the outside
        excludes:
          - 30.1826956N 40.0484074W  # the inside
          - 30.2173488N 39.9663483W  # the outside

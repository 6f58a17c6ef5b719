format: 1
kind: approach
name: hold-at-the-faf
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: VOR
facility: NAV
fixes:
  NAV: {position: 29.9849638N 40.0000000W, type: VOR/DME, variation: 0E}
  MAP: 30.0000000N 40.0000000W
transitions:
  hold:
    - {path: HF, fix: NAV, role: IAF, navaid: NAV, course: 89 degM, turn: right, altitude: 1100 ft}
  turn:
    - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, turn: right, distance: 5 NM, altitude: 2500 ft}
final:
  - {path: IF, fix: NAV, role: FAF, navaid: NAV, altitude: 500 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
has_faf: true

test:
  says: >-
    The hold is 600 ft above the FAF and 89 deg off the final. The final is under 1 NM long. The intermediate inside
    the turn is 4 NM to each side at the turn's limit, and descends 400 ft/NM.
  expect:
    procedure: {hold_at_the_faf_is_low_enough: pass, hold_at_the_faf_is_aligned: pass, final_is_long_enough: fail}
    "turn: procedure turn at NAV": {turn_is_not_too_high: pass}
    "turn: procedure turn inbound to NAV":
      helicopter_descent_is_optimum: pass
      primary_area: {holds: [29.9431877N 39.9522330W], excludes: [29.9431875N 39.9518494W]}

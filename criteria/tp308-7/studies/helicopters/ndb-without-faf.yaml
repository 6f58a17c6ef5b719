format: 1
kind: approach
name: ndb-without-faf
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: NDB
facility: NAV
fixes:
  NAV: {position: 30.0000000N 40.0000000W, type: NDB, variation: 0E}
transitions:
  turn:
    - {path: PI, fix: NAV, role: IAF, navaid: NAV, course: 135 degM, turn: right, distance: 5 NM, altitude: 2300 ft}
final:
  - {path: CF, fix: NAV, role: MAP, navaid: NAV, course: 360 degM, distance: 5 NM}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 1000 ft}
  - {path: DF, fix: NAV, turn: left, altitude: 2000 ft}
  - {path: HM, fix: NAV, navaid: NAV, course: 360 degM, turn: right, altitude: 2000 ft}

test:
  says: >-
    At 4 NM the primary area reaches 1.95 NM to each side, and the secondary 0.536 NM more. Half way across that,
    the clearance is 175 ft. The area ends at 5 NM. The turn may end 2,000 ft above the MDA.
  obstacles:
    - {id: secondary, position: 29.9331652N 39.9574552W, elevation: 195.0 ft}
  expect:
    procedure: {facility_suits_no_faf: pass, farthest_stepdown: 2.5 NM, trapezoid_length: 5 NM}
    inbound to NAV:
      unrounded_altitude: 370 ft
      evaluation_area:
        holds: [29.9331635N 39.9525064W, 29.9166321N 40.0000000W]
        excludes: [29.9331634N 39.9521227W, 29.9162979N 40.0000000W]
    "turn: procedure turn at NAV": {turn_is_not_too_high: pass, turn_has_the_normal_length: pass}
    straight-in A: {minimum_altitude: 380 ft}

# A procedure turn, and a hold in lieu of one, over the intermediate fix.
format: 1
kind: approach
name: procedure-turn-at-intermediate-fix
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.075181N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.066827N 40.000000W, end: 30.083534N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
circling_categories: []
fixes:
  NAV: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.066827N 40.000000W
  IF: 29.832929N 40.000000W
  CROSS: {position: 29.498637N 39.809008W, type: VOR, variation: 0E}
transitions:
  turn:
    - {path: PI, fix: IF, role: IAF, navaid: NAV, course: 135 degM, distance: 10 NM, turn: right, altitude: 5700 ft,
      crossing_navaid: CROSS}
  hold:
    - {path: HF, fix: IF, role: IAF, navaid: NAV, course: 360 degM, turn: left, time: 1 min, altitude: 2500 ft,
      precipitous_addition: 200 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 2500 ft}
  - {path: CF, fix: NAV, role: FAF, navaid: NAV, course: 360 degM, altitude: 1300 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}

test:
  says: >-
    Inbound to the fix the area is a straight initial's. 3,200 ft in 10 NM is 320 ft/NM. The fix's radials cross at
    27 deg, and its error is some 5 NM. The hold keeps its leg's addition.
  obstacles:
    - {id: inside, position: 29.665999N 39.923668W, elevation: 1450 ft}
    - {id: outside, position: 29.665687N 40.000000W, elevation: 4000 ft}
  expect:
    "turn: procedure turn at IF":
      turn_fix_is_satisfactory: fail
    hold at IF:
      controlling_clearance: 1200 ft
    "turn: procedure turn inbound to IF":
      controlling_obstacle: inside
      unrounded_altitude: 2450 ft
      descent_is_not_too_steep: fail
      evaluation_area:
        holds: [29.749342N 39.885312W, 29.749342N 40.114688W]
        excludes: [29.749342N 39.884929W, 29.749342N 40.115071W]
    procedure:
      hold_is_at_the_intermediate_or_final_fix: pass
      hold_is_not_below_the_approach: pass

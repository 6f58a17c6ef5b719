format: 1
kind: approach
name: faulty-arc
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
  CENTRE: 30.2004783N 39.9807668W
  TWO: 30.2171846N 39.9807636W
  THREE: 30.2431584N 39.8102162W
  END: 30.0892874N 39.6623217W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: ONE, speed: 140 kt}
  - {path: RF, fix: TWO, centre: CENTRE, turn: right, speed: 125 kt}
  - {path: TF, fix: THREE, design_bank: 26 deg}
  - {path: TF, fix: END, altitude: 2000 ft}

test:
  says: >-
    An RF leg of 1 NM radius is 1.57 NM long, needs 21 degrees of bank at 125 kt, and meets the next leg at 10 degrees.
    The outside of the turn after that is drawn for 18 degrees of bank, and not for the 26 that the study states.
  ground: 90 ft
  obstacles:
    - {id: hut-one, position: 30.2004797N 40.0000000W, elevation: 800.00 ft}
    - {id: hut-two, position: 30.2171846N 39.9807636W, elevation: 800.00 ft}
    - {id: hut-three, position: 30.2431584N 39.8102162W, elevation: 800.00 ft}
  expect:
    LNAV missed approach:
      missed_arcs_are_tangent: fail
      missed_arcs_are_wide_enough: fail
      missed_arcs_are_long_enough: fail
      missed_arc_banks_are_allowed: fail
      missed_speed_limit_is_allowed: fail
      missed_approach_has_one_speed_limit: fail
      missed_bank_is_allowed: fail
      primary_area:
        holds:
          - 30.2749674N 39.7700704W  # the arc of the last turn
        excludes:
          - 30.2755140N 39.7696276W  # the arc of the last turn

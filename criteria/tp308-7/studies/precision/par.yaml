format: 1
kind: approach
name: par
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
runway: "36"
type: PAR
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 45 ft}
fixes:
  NAV: {position: 30.00000000N 40.00000000W, type: radar, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  OTHER: {position: 30.33412937N 40.00000000W, type: radar, variation: 0E}
  FAR: 29.29827320N 40.00000000W
  NEAR: 29.34004473N 40.00000000W
  IF: 29.81474074N 40.00000000W
  FAF: 29.91445952N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
transitions:
  RADAR:
    - {path: IF, fix: FAR, role: IAF}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft}
  SHORT:
    - {path: IF, fix: NEAR, role: IAF}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft}
  MARKED:
    - {path: IF, fix: NEAR, role: IAF, fix_radar: OTHER}
    - {path: TF, fix: IF, role: IF, altitude: 2500 ft}
adaptation: single-sensor
altimeter: {position: 29.67685261N 40.00000000W, elevation: 100 ft, adverse_terrain: false}

test:
  says: >-
    The initial leg starts 42 NM from the radar, so it is 5 NM wide there and 3 NM wide further in, and starts 1.26 NM
    early. The intermediate narrows to the X surface over its last 2 NM. A remote altimeter 20 NM away adds 50 ft to
    the DA. With a crossing height of 45 ft the W surface is level for 95.35 ft. The other leg starts at 39.5 NM, and
    its area 1.185 NM before that, where it is 5 NM wide. Marked by a radar 59.5 NM away, it starts 1.785 NM early.
  ground: 90 ft
  obstacles:
    - {id: in, position: 29.66584124N 39.94263947W, elevation: 1450.00 ft}
    - {id: out, position: 29.66584121N 39.94257650W, elevation: 3000.00 ft}
    - {id: tree, position: 29.99587560N 40.00000000W, elevation: 136.43 ft}
  expect:
    "RADAR: FAR to IF":
      controlling_obstacle: in
      minimum_altitude: 2500 ft
      radar_turn_is_not_too_sharp: pass
      evaluation_area:
        holds: [29.31494784N 39.90470706W, 29.27724775N 40.00000000W]
        excludes: [29.31494780N 39.90464431W, 29.27719275N 40.00000000W, 29.49876180N 39.94267100W]
    "SHORT: NEAR to IF":
      evaluation_area: {holds: [29.32330239N 39.90504925W], excludes: [29.32330184N 39.90428659W]}
    "MARKED: NEAR to IF":
      evaluation_area: {holds: [29.3103870N 40.0000000W], excludes: [29.3100528N 40.0000000W]}
    IF to FAF:
      minimum_altitude: 600 ft
      radar_course_is_aligned: pass
      radar_length_is_allowed: pass
      descent_is_not_too_steep: pass
      evaluation_area:
        holds: [29.86432494N 39.94252629W, 29.89774720N 39.96500053W]
        excludes: [29.86432491N 39.94246320W, 29.89774716N 39.96484274W]
    "final: tree": {penetration: {value: 1 ft, within: 0.1 ft}, clearing_crossing_height: not authorized}
    PAR A: {minimum_altitude: 400 ft}

# The notes of Annex C 4.3.
format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.1837733N 40.0000000W, elevation: 0 ft, variation: 10W}
circling_categories: []
categories: [C]
type: RNP
runways:
  "01": {threshold: 30.1837733N 40.0000000W, end: 30.2088329N 40.0000000W, threshold_elevation: 0 ft}
runway: "01"
fixes:
  IF: 30.0000000N 40.0000000W
  FAF: 30.1002406N 40.0000000W
  MAP: 30.1837733N 40.0000000W
  CENTRE: 29.9999776N 40.0767777W
  ARC: 29.9331497N 40.0767777W
  SOUTH: 29.8663435N 40.0000000W
  TURN: 30.3341294N 40.0000000W
glidepath: {angle: 3.11 deg, crossing_height: 50 ft}
transitions:
  ARC:
    - {path: IF, fix: ARC, role: IAF, altitude: 4000 ft}
    - {path: RF, fix: IF, centre: CENTRE, turn: left, role: IF, altitude: 3000 ft, rnp: 0.5 NM, speed: 210 kt}
  SOUTH:
    - {path: IF, fix: SOUTH, role: IAF, altitude: 4000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true, rnp: 0.2 NM}
missed_approach:
  - {path: TF, fix: TURN, altitude: 3000 ft}

test:
  says: Only one transition has an RF leg, a speed limit and less than the standard RNP.
  expect:
    procedure:
      minima_title: Authorization Required
      coded_final_rnp: 0.20 NM
      segment_rnp_values: ["ARC to IF: RNP 0.5", "SOUTH to IF: RNP 1", "IF to FAF: RNP 1", "MAP to TURN: RNP 1"]
      reduced_rnp_notes: ["From ARC: RNP 0.5 required."]
      speed_notes: [At most 210 kt from ARC.]
      rf_notes: ["From ARC: RF required."]

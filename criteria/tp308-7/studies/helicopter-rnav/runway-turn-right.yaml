format: 1
kind: approach
name: runway-turn-right
type: RNAV
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0100241N 40.0000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 100 ft, landing_surface: non-precision}
runway: "36"
glidepath: {angle: 4 deg, crossing_height: 40 ft}
minima: [{line: LNAV, altitude: 600 ft}]
fixes:
  PFAF: 29.9498791N 40.0000000W
  STEP: 29.9749396N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  TURN: 30.0835339N 40.0000000W
  NEXT: 30.1336158N 39.9001287W
  HOLD: 30.1075401N 39.7887921W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1400 ft, speed: 70 kt, excludes_close_obstacles: true}
  - {path: TF, fix: STEP, role: stepdown, altitude: 800 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: TURN, speed: 70 kt}
  - {path: TF, fix: NEXT, fly_over: true}
  - {path: TF, fix: HOLD, altitude: 3000 ft}
  - {path: HM, fix: HOLD, true_course: 105 degT, turn: right, distance: 2 NM, altitude: 3000 ft}

test:
  says: >-
    To a runway. Of two masts 2,450 ft past the earliest PFAF, the one under the 3.5:1 surface is set aside. The
    missed approach turns 60 degrees at a fly-by fix.
  ground: 100 ft
  obstacles:
    - {id: under, position: 29.9516036N 39.9980815W, elevation: 448.00 ft}
    - {id: through, position: 29.9516036N 40.0019185W, elevation: 451.00 ft}
    - {id: mast, position: 30.1085844N 39.9500769W, elevation: 2346.90 ft}
  expect:
    procedure:
      procedure_name: COPTER RNAV (GNSS) RWY 36
      nominal_pfaf_distance: {value: 2.9654 NM, within: 0.002 NM}
      map_suits_the_runway: pass
      crossing_height_suits_the_runway: pass
      rnav_stepdown_is_on_a_tenth: pass
      stepdown_is_clear_of_the_ends: pass
    PFAF to STEP:
      eliminated_obstacles: [under]
      minimum_altitude: 720 ft
    LNAV A:
      descent_gradient: 440 ft/NM
      visibility: 0.50 SM
    LNAV missed approach:
      first_turn_station: {value: 6.2909 NM, within: 0.006 NM}
      greatest_penetration: {value: 1.00 ft, within: 0.9 ft}
      legs_have_the_tabled_length: pass
      primary_area:
        holds: [30.1046435N 40.0151715W, 30.1384946N 39.9477357W]
        excludes: [30.1049268N 40.0153752W, 30.1387841N 39.9479277W]
      evaluation_area:
        holds: [30.1117268N 40.0202640W]
        excludes: [30.1120101N 40.0204677W]

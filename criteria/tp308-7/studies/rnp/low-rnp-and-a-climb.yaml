# Narrow aircraft keep RNP 0.4 round an early RF turn, and climb at 300 ft/NM to 2,500 ft.
format: 1
kind: approach
name: low-rnp-and-a-climb
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 1000 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 1000 ft, width: 150 ft}
runway: "36"
type: RNP
categories: [A, D]
circling_categories: []
altimeter: local
average_cold_temperature: -7 degC
glidepath: {angle: 3 deg, crossing_height: 50 ft}
fixes:
  IF: 29.7974577N 40.0000000W
  FAF: 29.8977014N 40.0000000W
  M1: 30.0334137N 40.0000000W
  MCENTRE: 30.0333633N 39.8847948W
  M2: 30.0835330N 39.9845577W
  M3: 30.2281691N 39.8883424W
  RW36: 30.0000000N 40.0000000W
wingspan_limit: 136 ft
final:
  - {path: IF, fix: IF, role: IF, altitude: 3500 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 3000 ft}
  - {path: TF, fix: RW36, role: MAP, fly_over: true, rnp: 0.15 NM}
missed_approach:
  - {path: TF, fix: M1, rnp: 0.4 NM}
  - {path: RF, fix: M2, centre: MCENTRE, turn: right, rnp: 0.4 NM}
  - {path: TF, fix: M3, altitude: 4000 ft}
missed_approach_climb: {gradient: 300 ft/NM, up_to: 2500 ft}
minima: [{line: RNP, altitude: 1300 ft}]

test:
  says: >-
    The steep surface lasts 4 NM from line AB, and the tower is a foot through the 40:1 after it. RNP 1 has its
    width from 1 NM before M2. The RF leg ends 5.92 NM after the DA point, which is within the limit for category D
    but not for A.
  ground: 990 ft
  obstacles:
    - {id: tower, position: 30.1391586N 39.9032534W, elevation: 3005.25 ft}
  expect:
    FAF to RW36:
      slope_start_range: 2462.4 ft
    missed_approach_segment:
      surface_obstacle: tower
      greatest_penetration: {value: 1 ft, within: 0.1 ft}
      route_is_assessed: pass
      stated_climb_is_allowed: pass
      low_rnp_turns_on_arcs: pass
      low_rnp_turn_is_high_enough: pass
      low_rnp_turn_is_late_enough: pass
      low_rnp_turn_is_past_the_runway: pass
      clearing_gradient: 300 ft/NM
      clearing_gradient_ends: 4600 ft
      primary_area:
        holds: [30.0531318N 40.0133230W, 30.0485071N 39.9831766W, 30.0795879N 40.0269073W]
        excludes: [30.0531492N 40.0134365W, 30.0484896N 39.9830631W, 30.0794642N 40.0269603W]
    RNP 0.15 A:
      low_rnp_ends_in_time: fail
    RNP 0.15 D:
      low_rnp_ends_in_time: pass
    procedure:
      wingspan_limit_is_worthwhile: needs-approval
      rnp_only_rises_after_the_threshold: pass

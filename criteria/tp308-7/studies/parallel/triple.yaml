format: 1
kind: approach
name: triple
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E, control_tower: part-time}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    end_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
  36L: {threshold: 29.99999905N 40.01579499W, end: 30.02199582N 40.01579848W, threshold_elevation: 100 ft,
    touchdown_zone_elevation: 100 ft}
  36R: {threshold: 29.99999906N 39.98423660W, end: 30.02199583N 39.98423312W, threshold_elevation: 100 ft,
    touchdown_zone_elevation: 100 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81577415N 40.00000000W
  FAF: 29.91476181N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
simultaneous:
  monitor: radar
  lowest_safe_altitude: 2500 ft
  alongside:
    - {runway: 36L, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 2800 ft,
      missed_course: 310 degM, turn_altitude: 700 ft}
    - {runway: 36R, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 3700 ft,
      missed_course: 040 degM, turn_altitude: 400 ft}

test:
  says: >-
    The study's runway is in the middle. The right one is 10 ft too near, joins its glidepath 900 ft above the left
    one, and turns too little and too low. The left one turns at 700 ft.
  ground: 90 ft
  expect:
    runways 36L and 36: {status: pass, normal_half_width: 1500 ft, missed_divergence: 50 deg}
    runways 36 and 36R:
      triple_courses_are_apart: fail
      triple_normal_zone_is_wide_enough: fail
      missed_approaches_diverge: fail
    procedure:
      least_intercept_difference: 900 ft
      triple_intercepts_are_apart: fail
      simultaneous_turns_are_high_enough: fail
      centre_missed_approach_is_straight: pass
      an_outer_missed_approach_turns_early: pass
      breakout_sides: [-1, 1]

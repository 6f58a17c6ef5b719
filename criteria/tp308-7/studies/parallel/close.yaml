format: 1
kind: approach
name: close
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
  36R: {threshold: 30.00274916N 39.98925911W, end: 30.02474592N 39.98925674W, threshold_elevation: 100 ft,
    touchdown_zone_elevation: 100 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.20027656N 40.23079827W, type: VOR, variation: 0E}
  IF: 29.81577415N 40.00000000W
  FAF: 29.91476181N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2000 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 500 ft}
  - {path: DF, fix: END, turn: left, altitude: 3000 ft}
simultaneous:
  monitor: PRM
  lowest_safe_altitude: 2500 ft
  alongside:
    - {runway: 36R, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 2800 ft,
      missed_course: 045 degM, turn_altitude: 500 ft}

test:
  says: >-
    The runways are 3,400 ft apart, and the other threshold is 1,000 ft farther on. The study's aircraft joins its
    localizer at 2,000 ft, only 800 ft under the other.
  ground: 90 ft
  expect:
    runways 36 and 36R:
      is_close: true
      normal_half_width: 700 ft
      dual_courses_are_apart: pass
      close_runways_are_apart: pass
      close_courses_are_apart: pass
      closest_courses_diverge: not applicable
      narrow_normal_zone_is_approved: not applicable
      close_aircraft_are_apart: fail
      close_approach_has_no_reversal: pass
      close_intercept_is_allowed: pass
      close_intermediate_is_straight: pass
      close_minima_are_straight_in: pass
      close_missed_approaches_turn: pass
      close_divergence_is_early: pass
      farther_threshold_has_the_higher_intercept: pass
      side_by_side_distance: 8.11 NM
      zone_end: {value: 12038 ft, within: 2 ft}
      monitor_zone_top: 3800 ft
      monitor_zone:
        holds: [29.86723377N 40.00955907W, 30.03304855N 39.97968090W]
        excludes: [29.86712413N 40.00000000W, 29.99999965N 40.00963494W, 29.99999842N 39.97962446W, 30.03316011N 40.00000000W]

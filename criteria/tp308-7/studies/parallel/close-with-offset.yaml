format: 1
kind: approach
name: close-with-offset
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
  36R: {threshold: 29.99725006N 39.99052327W, end: 30.01924684N 39.99052118W, threshold_elevation: 100 ft,
    touchdown_zone_elevation: 100 ft}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474635N 39.99840370W, type: LOC/DME, variation: 0E}
  END: {position: 30.20027656N 40.23079827W, type: VOR, variation: 0E}
  IF: 29.81577385N 40.00887005W
  FAF: 29.91476176N 40.00391775W
  MAP: 30.00000000N 39.99964542W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 500 ft}
  - {path: DF, fix: END, turn: left, altitude: 3000 ft}
minima: [{line: ILS-CAT-II}]
simultaneous:
  monitor: PRM
  lowest_safe_altitude: 2500 ft
  alongside:
    - {runway: 36R, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 3500 ft,
      missed_course: 045 degM, turn_altitude: 500 ft}

test:
  says: >-
    The runways are 3,000 ft apart, so the study's course is offset by 2.5 deg. It crosses the centreline 1,150 ft
    after the DA point, and runs on towards the NTZ. It leads to the farther threshold.
  ground: 90 ft
  expect:
    runways 36 and 36R:
      runway_spacing: 3000 ft
      course_divergence: {value: 2.5 deg, within: 0.02 deg}
      course_spacing: {value: 2888 ft, within: 1 ft}
      close_courses_are_apart: pass
      narrow_normal_zone_is_approved: needs-approval
      nearer_threshold_has_the_offset: advice
      farther_threshold_has_the_higher_intercept: advice
      offset_turn_is_clear_of_the_zone: fail
      long_side_by_side_is_controlled: needs-approval
      side_by_side_is_not_too_long: pass
      no_transgression_zone:
        holds: [29.91751145N 40.00028026W, 30.01099839N 39.99838873W]
        excludes: [29.91751131N 39.99396748W, 30.01099839N 39.99845192W]
    procedure: {parallel_offset_addition: 50 ft}
    ILS A: {minimum_altitude: 350 ft}
    ILS CAT II A: {minimum_altitude: not authorized, bar: the course is not along the runway centreline}

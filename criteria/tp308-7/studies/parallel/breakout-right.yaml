format: 1
kind: approach
name: breakout-right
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
  36L: {threshold: 29.99999930N 40.01358369W, end: 30.02199607N 40.01358669W, threshold_elevation: 100 ft,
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
minima: [{line: ILS-CAT-II}]
simultaneous:
  monitor: radar
  lowest_safe_altitude: 2500 ft
  alongside:
    - {runway: 36L, glidepath: {angle: 3 deg, crossing_height: 55 ft}, intercept_altitude: 2800 ft,
      missed_course: 315 degM, turn_altitude: 500 ft}

test:
  says: >-
    The other runway is 4,300 ft away, and its PFAF 49,305 ft out. The course is tailored to a localizer 9,000 ft from
    the threshold, and the surfaces end at 1,500 ft. Each has an obstacle a foot through it and one a foot below.
    Surface 4 starts at the elevation of the touchdown zone.
  ground: 90 ft
  obstacles:
    - {id: one, position: 29.94500774N 40.00157863W, elevation: 1204.16 ft}
    - {id: one-below, position: 29.94500774N 40.00157863W, elevation: 1202.16 ft}
    - {id: two, position: 29.96700406N 39.98699976W, elevation: 1084.89 ft}
    - {id: two-below, position: 29.96700406N 39.98699976W, elevation: 1082.89 ft}
    - {id: four, position: 30.03856620N 39.97898600W, elevation: 701.00 ft}
    - {id: four-below, position: 30.03856620N 39.97898600W, elevation: 699.00 ft}
    - {id: three, position: 30.07198851N 39.97367151W, elevation: 961.00 ft}
    - {id: three-below, position: 30.07198851N 39.97367151W, elevation: 959.00 ft}
    - {id: across, position: 29.96700410N 40.01263182W, elevation: 1490.00 ft}
  expect:
    runways 36L and 36:
      course_spacing: 4300 ft
      is_close: false
      normal_half_width: 1150 ft
      missed_divergence: 45 deg
      vertical_separation: 1000 ft
      status: pass
      no_transgression_zone:
        holds: [29.86448441N 40.00365948W, 30.02749558N 40.00992199W]
        excludes: [29.86437430N 40.00678264W, 29.99999995N 40.00360126W, 29.99999962N 40.00998243W]
      normal_operating_zones:
        holds: [29.97525349N 39.99639963W, 29.97525242N 40.01718069W]
        excludes: [29.97525349N 39.99633647W, 29.97525337N 40.00679016W]
    procedure:
      dual_intercepts_are_apart: pass
      simultaneous_approach_has_no_reversal: pass
      simultaneous_approach_is_an_ils: pass
      simultaneous_intercept_is_allowed: pass
      simultaneous_intercept_is_optimum: pass
      simultaneous_intermediate_is_straight: pass
      simultaneous_turns_are_high_enough: pass
    "breakout surface 1":
      penetrations:
        - "breakout surface 1: one"
      evaluation_area:
        holds: [29.86448446N 40.00000000W, 29.97525353N 39.99782083W]
        excludes: [29.86437448N 40.00000000W, 29.97525352N 39.99775767W]
    "breakout surface 2 right":
      penetrations:
        - "breakout surface 2 right: two"
      breakout_penetrations_are_mitigated: needs-approval
      evaluation_area:
        holds: [29.96700185N 39.97259262W]
        excludes: [29.96700183N 39.97249788W, 30.00005465N 39.99052300W]
    "breakout surface 3 right":
      penetrations:
        - "breakout surface 3 right: three"
      controlling_obstacle: three
      evaluation_area:
        holds: [30.12995294N 39.95611450W, 29.98227037N 39.95507241W, 30.01628826N 39.99116402W]
        excludes: [30.13061684N 39.95590954W, 29.98219910N 39.95476736W, 30.01630250N 39.99122505W]
    "breakout surface 4 right":
      penetrations:
        - "breakout surface 4 right: four"
        - "breakout surface 4 right: three"
        - "breakout surface 4 right: three-below"
    "breakout surface 1: one": {penetration: {value: 1 ft, within: 0.3 ft}}
    "breakout surface 2 right: two": {penetration: {value: 1 ft, within: 0.3 ft}}
    "breakout surface 3 right: three": {penetration: {value: 1 ft, within: 0.3 ft}}
    "breakout surface 4 right: four": {penetration: {value: 1 ft, within: 0.3 ft}}

format: 1
kind: approach
name: unrestricted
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
    approach_lights: ALSF-2
    lights: [touchdown-zone, centreline, high-intensity-edge]
    inner_approach_zone: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 2 percent}
    approach_light_plane: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 1 percent}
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
minima: [{line: ILS-CAT-II, altitude: 200 ft}, {line: ILS-CAT-III, rvr: 400 ft}]
ils_class: {performance: III, course_to: D, integrity: 3}

test:
  says: >-
    With nothing in the way the minima are the lowest. The stated category III range is too low for the class.
  ground: 90 ft
  expect:
    ILS CAT II A:
      minimum_altitude: 200 ft
      runway_visual_range: 1200 ft
      radio_altimeter_height: missing
      stated_altitude_is_high_enough: pass
      height_is_of_category_ii: pass
      low_visibility_line_is_authorized: pass
    ILS CAT III A:
      minimum_altitude: not applicable
      runway_visual_range: 700 ft
      stated_range_is_enough: fail
      rollout_note: Localizer not suitable for Electronic Rollout Guidance.
    procedure:
      category_ii_is_on_an_ils: pass
      category_ii_lighting_is_complete: pass
      tower_supports_category_ii: pass
      tower_note: Procedure not authorized when the control tower is closed.
      aerodrome_is_reviewed: needs-approval
      lowest_range_has_lead_lights: fail

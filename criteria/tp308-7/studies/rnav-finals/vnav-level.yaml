format: 1
kind: approach
name: vnav-level
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [A, D]
circling_categories: []
temperature_history:
  current_year: 2010
  years:
    - {year: 2004, coldest_day: -14 degC}
    - {year: 2006, coldest_day: -16 degC}
    - {year: 2008, coldest_day: -17 degC}
minima: [{line: LNAV/VNAV}]
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The mast stands just inside the level part, and before the decision point of category A. Each category adds its
    own clearance. The coldest days average -15.67 C.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9838032N 40.0063170W, elevation: 229.50 ft}
  expect:
    LNAV/VNAV final:
      level_obstacle: mast
      is_penetrated: false
    LNAV/VNAV A:
      altitude_for_section_1: 361 ft
    LNAV/VNAV D:
      altitude_for_section_1: 391 ft
    procedure:
      design_cold_temperature: -15 degC
      temperature_history_is_usable: pass
      cold_temperature_source: A 3-year history.

format: 1
kind: approach
name: category-i-aerodrome
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 115 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    end_elevation: 100 ft
    touchdown_zone_elevation: 30 ft
    centreline_profile: [{distance: 2000 ft, elevation: 110 ft}, {distance: 4000 ft, elevation: 115 ft}]
    width: 150 ft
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
minima: [{line: ILS, altitude: 310 ft}, {line: ILS, altitude: 500 ft}]
acceptable_obstacles: [sign]
charted_obstacles: [{id: mast, reason: A lone mast.}]
aerodrome_objects:
  light: {kind: visual-aid, frangible: true, siting: TP 312}
  far: {kind: visual-aid, frangible: true, siting: TP 312}
  GS: glide-slope-antenna

test:
  says: >-
    The stated touchdown zone is below the runway, which reaches 110 ft there. The inner approach zone is at 140 ft
    2,200 ft out, and the GQS at 280 ft 5,000 ft out, which only the higher DA reaches. Three ids each name two
    obstacles, and one visual aid is over 5 NM away.
  ground: 90 ft
  obstacles:
    - {id: zone, position: 29.99395087N 40.00000000W, elevation: 150 ft}
    - {id: tower, position: 29.98625198N 40.00000000W, elevation: 290 ft}
    - {id: GS, position: 30.00274959N 39.99873637W, elevation: 130 ft}
    - {id: sign, position: 29.99972504N 39.99905230W, elevation: 102 ft}
    - {id: sign, position: 30.00824879N 39.99905222W, elevation: 102 ft}
    - {id: light, position: 29.99917512N 39.99905231W, elevation: 101 ft}
    - {id: light, position: 29.97525354N 40.00000000W, elevation: 400 ft}
    - {id: mast, position: 29.97525339N 39.99368357W, elevation: 700 ft}
    - {id: mast, position: 30.00824785N 39.98420370W, elevation: 120 ft}
    - {id: far, position: 29.91586167N 40.00000000W, elevation: 1000 ft}
  expect:
    procedure:
      precision_zone_elevation: 110 ft
      touchdown_zone_is_the_highest_point: incomplete
      shared_excused_ids: [sign, mast, light]
      excused_ids_are_distinct: incomplete
      obstacle_free_zone_is_clear: fail
    inner approach OFZ: {greatest_penetration: 10 ft, category_i_plane_is_clear: fail}
    GQS to 310 ft: {qualification_surface_is_clear: pass}
    GQS to 500 ft: {qualification_surface_is_clear: fail}
    GS: {accepted_under: no surface}
    "final: light": {is_excused: false}
    "final: mast": {surface: Y, is_excused: false}
    "final: far": {is_excused: false}

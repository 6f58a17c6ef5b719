format: 1
kind: approach
name: adjusted-minima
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
    approach_profile: [{distance: 500 ft, elevation: 98 ft}, {distance: 1500 ft, elevation: 90 ft}]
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
minima: [{line: ILS-CAT-II}, {line: ILS-CAT-III}]
ils_class: {performance: III, course_to: D, integrity: 3}
aerodrome_objects:
  PAPI: {kind: visual-aid, frangible: true, siting: TP 312}
  light: {kind: visual-aid, frangible: true, siting: TP 312}
  GS: glide-slope-antenna
  tall-GS: glide-slope-antenna
  shelter: equipment
  tall-shelter: equipment
  tail: {kind: aircraft, design_group: 4, ground_elevation: 100 ft, siting: A standard parallel taxiway}
  truck: {kind: vehicle, way: private-road, ground_elevation: 100 ft}
  LOC: {kind: localizer-antenna, siting: Below the line of sight}
  nowhere: equipment
acceptable_obstacles: [light]

test:
  says: >-
    11.5 ft through surface A raises the height to 112 ft, and 44.5 ft through B raises only the RVR. An antenna 260
    ft out may be 46 ft high, and a shelter 450 ft out 20 ft. The DA point is 1,088 ft out, over ground at 93.3 ft.
  ground: 90 ft
  obstacles:
    - {id: in-a, position: 30.00687400N 39.99968408W, elevation: 111.50 ft}
    - {id: in-b, position: 30.00714896N 39.99905223W, elevation: 172.00 ft}
    - {id: PAPI, position: 30.00274960N 39.99960511W, elevation: 104.00 ft}
    - {id: GS, position: 30.00274960N 39.99917864W, elevation: 145.90 ft}
    - {id: tall-GS, position: 30.00302456N 39.99917864W, elevation: 146.10 ft}
    - {id: shelter, position: 30.00274959N 39.99857841W, elevation: 119.90 ft}
    - {id: tall-shelter, position: 30.00302455N 39.99857841W, elevation: 120.10 ft}
    - {id: tail, position: 30.00769887N 39.99873630W, elevation: 157.00 ft}
    - {id: truck, position: 29.99587557N 39.99715702W, elevation: 114.00 ft}
    - {id: LOC, position: 29.99725040N 40.00000000W, elevation: 110.00 ft}
    - {id: light, position: 29.99917512N 40.00000000W, elevation: 104.00 ft}
  expect:
    "surface A":
      penetrations:
        - "surface A: in-a"
    "surfaces B, C and D":
      penetrations:
        - "surfaces B, C and D: in-b"
        - "surfaces B, C and D: tall-GS"
    approach light plane: {penetrations: []}
    shelter: {accepted_under: "A, B, C, D, A1, inner approach OFZ, W, X"}
    tall-shelter: {accepted_under: no surface}
    nowhere: {accepted_under: no surface, listed_obstacle: missing}
    tail: {traffic_is_listed_at_its_height: pass}
    truck: {traffic_top: 115 ft, traffic_is_listed_at_its_height: fail}
    "final: light": {is_excused: true}
    "surface A: in-a": {clearing_altitude: 212 ft, clearing_range: 1200 ft}
    "surfaces B, C and D: in-b": {clearing_altitude: 200 ft, clearing_range: 1600 ft}
    ILS A: {minimum_altitude: 300 ft}
    ILS CAT II A: {minimum_altitude: 212 ft, runway_visual_range: 1600 ft, radio_altimeter_height: 119 ft}
    ILS CAT III A: {runway_visual_range: not assessed}

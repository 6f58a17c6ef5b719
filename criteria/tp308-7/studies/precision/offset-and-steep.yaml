format: 1
kind: approach
name: offset-and-steep
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
runway: "36"
type: ILS
facility: NAV
categories: [A, D]
circling_categories: []
glidepath: {angle: 3.2 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81622141N 39.99289782W
  FAF: 29.92026105N 39.99706112W
  MAP: 30.00000000N 40.00025790W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
charted_obstacles: [{id: mast, reason: "A lone, lit mast."}]

test:
  says: >-
    A course 2 deg off the runway has a height of at least 250 ft, and crosses the centreline 1,150 ft after that DA
    point. Nothing calls for 3.2 deg, which is too steep for category D. The obstacle is 20 ft through Y, and is
    charted.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.96700442N 39.99135538W, elevation: 837.79 ft}
  expect:
    ILS A: {minimum_altitude: 350 ft, offset_course_meets_the_centreline: pass}
    ILS D: {minimum_altitude: not authorized}
    FAF to MAP: {steep_glidepath_is_needed: needs-approval, final_surfaces_are_clear: pass, minimum_altitude: 300 ft}
    "final: mast": {surface: Y, is_charted: true}
    procedure:
      precision_offset_is_small: pass
      precision_offset_is_approved: needs-approval
      angle_suits_every_category: fail

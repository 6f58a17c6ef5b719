format: 1
kind: approach
name: circling
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.011027N 40.000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.022053N 40.000000W, threshold_elevation: 100 ft, width: 150 ft}
runway: "36"
type: ILS
facility: NAV
glidepath: {angle: 3 deg, crossing_height: 55 ft}
categories: [A]
circling_categories: [A]
altimeter: local
fixes:
  NAV: {position: 30.025060N 40.000000W, type: LOC/DME, variation: 0E}
  FAF: 29.914984N 40.000000W
  MAP: 30.000000N 40.000000W
  END: {position: 30.334129N 40.000000W, type: VOR, variation: 0E}
final:
  - {path: IF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}

test:
  says: >-
    The tower, 3 NM out, is under the W surface, but needs 500 + 250 ft on the localizer. The mast, 4 NM past the missed
    approach point, needs an MDA of 1,300 - 4 x 151.9 + 250 = 942.4 ft.
  ground: 90 ft
  obstacles:
    - {id: tower, position: 29.949879N 40.000000W, elevation: 500 ft}
    - {id: mast, position: 30.066827N 40.000000W, elevation: 1300 ft}
  expect:
    "localizer: FAF to MAP":
      controlling_obstacle: tower
      unrounded_altitude: 750 ft
    circling missed approach A:
      surface_obstacle: mast
      greatest_penetration: -17.6 ft
    circling A:
      minimum_altitude: 960 ft
      controlled_by: the missed approach
    procedure:
      descent_to_circling_is_not_too_steep: pass

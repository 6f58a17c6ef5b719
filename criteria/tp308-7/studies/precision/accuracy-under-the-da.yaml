format: 1
kind: approach
name: accuracy-under-the-da
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 50 ft}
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
categories: [A, B]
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
minima: [{line: ILS, categories: [A], altitude: 330 ft}, {line: ILS, categories: [B], altitude: 356 ft}]

test:
  says: >-
    Both towers penetrate from 300 ft, and their listed tops are clear from 330 ft. Raised by 50 ft, the one in
    section 1b needs a DA point 3,794 ft out, at 353.8 ft, and the one in section 2 needs 3,870 ft and 357.8 ft.
    The search may overshoot by one step, which is 6 ft here.
  ground: 90 ft
  obstacles:
    - {id: in-1b, position: 30.01099840N 40.00000000W, elevation: 335 ft}
    - {id: in-2, position: 30.03299513N 40.00000000W, elevation: 560 ft}
  expect:
    ILS A: {minimum_altitude: {value: 361 ft, within: 3 ft}, stated_altitude_is_high_enough: fail}
    ILS B: {stated_altitude_is_high_enough: fail}
    procedure: {accuracy_under_the_da_is_known: pass}

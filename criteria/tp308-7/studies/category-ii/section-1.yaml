format: 1
kind: approach
name: section-1
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 2000 ft, variation: 0E, control_tower: part-time}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 1980 ft
    end_elevation: 2000 ft
    touchdown_zone_elevation: 1990 ft
    width: 150 ft
    approach_lights: ALSF-2
    lights: [touchdown-zone, centreline, high-intensity-edge]
    inner_approach_zone: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 2 percent}
    approach_light_plane: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 1 percent}
    centreline_profile: [{distance: 3000 ft, elevation: 1990 ft}]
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
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 3680 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 3680 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 4880 ft}
minima: [{line: ILS-CAT-II}, {line: ILS-CAT-III}]
ils_class: {performance: III, course_to: D, integrity: 3}

test:
  says: >-
    At 2,000 ft the surfaces are 10 ft wider. The centreline rises from 1,980 ft to 1,990 ft at the end of surface A.
    Each surface has an obstacle a foot through it and one a foot below.
  ground: 1970 ft
  obstacles:
    - {id: a, position: 30.00412440N 39.99935238W, elevation: 1986.00 ft}
    - {id: a-below, position: 30.00412440N 39.99935238W, elevation: 1984.00 ft}
    - {id: b, position: 30.00412440N 40.00097933W, elevation: 2013.50 ft}
    - {id: b-below, position: 30.00412440N 40.00097933W, elevation: 2011.50 ft}
    - {id: c, position: 29.99972503N 39.99838892W, elevation: 2053.50 ft}
    - {id: c-below, position: 29.99972503N 39.99838892W, elevation: 2051.50 ft}
    - {id: d, position: 30.01099836N 40.00287501W, elevation: 2111.00 ft}
    - {id: d-below, position: 30.01099836N 40.00287501W, elevation: 2109.00 ft}
    - {id: a1, position: 30.01924717N 39.99842020W, elevation: 2091.00 ft}
    - {id: a1-below, position: 30.01924717N 39.99842020W, elevation: 2089.00 ft}
    - {id: outside, position: 30.01099834N 39.99616139W, elevation: 2300.00 ft}
    - {id: zone, position: 29.99395087N 39.99939983W, elevation: 2021.00 ft}
    - {id: zone-below, position: 29.99395087N 39.99939983W, elevation: 2019.00 ft}
    - {id: lights, position: 29.99670048N 40.00060019W, elevation: 1991.00 ft}
    - {id: lights-below, position: 29.99670048N 40.00060019W, elevation: 1989.00 ft}
  expect:
    "surface A":
      penetrations:
        - "surface A: a"
      evaluation_area:
        holds: [29.99946383N 39.99935241W, 30.00823505N 40.00064765W]
        excludes: [29.99943633N 40.00000000W, 30.00826255N 40.00000000W, 30.00412440N 39.99932079W]
    "surfaces B, C and D":
      penetrations:
        - "surfaces B, C and D: b"
        - "surfaces B, C and D: c"
        - "surfaces B, C and D: d"
      evaluation_area:
        holds: [29.99946377N 39.99619343W, 30.02199672N 40.00380743W, 30.01429790N 39.99868883W]
        excludes: [30.01099834N 39.99616139W, 30.01429790N 39.99872042W]
    "surface A1":
      penetrations:
        - "surface A1: a1"
      a1_is_clear: fail
      evaluation_area:
        holds: [30.02473256N 39.99620826W, 30.01814733N 40.00191154W]
        excludes: [30.02476011N 40.00000000W, 30.01814733N 40.00194314W]
    "inner approach OFZ":
      penetrations:
        - "inner approach OFZ: zone"
      evaluation_area:
        holds: [29.99286478N 39.99938404W, 29.99943633N 40.00000000W]
        excludes: [29.99283729N 40.00000000W, 29.99725040N 39.99935242W]
    "approach light plane":
      penetrations:
        - "approach light plane: zone"
        - "approach light plane: zone-below"
        - "approach light plane: lights"
    "surface A: a": {penetration: {value: 1 ft, within: 0.3 ft}, surface: A}
    "surfaces B, C and D: b": {penetration: {value: 1 ft, within: 0.3 ft}, surface: B}
    "surfaces B, C and D: c": {penetration: {value: 1 ft, within: 0.3 ft}, surface: C}
    "surfaces B, C and D: d": {penetration: {value: 1 ft, within: 0.3 ft}, surface: D}
    "inner approach OFZ: zone": {penetration: {value: 1 ft, within: 0.3 ft}}
    "approach light plane: lights": {penetration: {value: 1 ft, within: 0.3 ft}}
    "surface A1: a1":
      penetration: {value: 1 ft, within: 0.3 ft}
      clearing_altitude: not authorized
      clearing_gradient: 202 ft/NM
    ILS CAT II A: {minimum_altitude: not authorized, low_visibility_line_is_authorized: fail, bar: surface A1 is penetrated}
    ILS CAT III A: {runway_visual_range: not authorized}

# Headings and courses that are nearly, but not quite, those on which chapter 4 draws its areas.
# Positions were worked out from the text with pyproj. Those of an area lie 0.015 NM inside or outside its boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
en_route_altitude: 2000 ft
rnav: true
ends_under_radar: true
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
fixes: {A: 1.0502466N 40.0000000W, B: 1.1004932N 40.0000000W, C: 1.4354700N 40.0000000W}
routes:
  RIGHT: {runway: '36', legs: [{path: VA, course: 2.9 degM, altitude: 1100 ft}, {path: DF, fix: C}]}
  LEFT: {runway: '36', legs: [{path: VA, course: 357.1 degM, altitude: 1100 ft}, {path: DF, fix: C}]}
  COURSES:
    runway: '36'
    legs:
    - {path: CF, fix: A, true_course: 2 degT}
    - {path: TF, fix: B}
    - {path: CF, fix: C, true_course: 1.9 degT}
test:
  says: >-
    Each mast is 4 NM along one first heading, inside its splay and outside that of the centreline. It is 759.5 ft above
    the runway and needs 240 ft of clearance, so 250 ft/NM. The course to C passes 0.66 NM to the left of B.
  obstacles:
  - {id: right, position: 1.0659444N 39.9777029W, elevation: 859.5 ft}
  - {id: left, position: 1.0659444N 40.0222971W, elevation: 859.5 ft}
  expect:
    RIGHT: {minimum_gradient: 250 ft/NM, controlling_obstacle: right}
    LEFT: {minimum_gradient: 250 ft/NM, controlling_obstacle: left}
    RIGHT initial climb:
      evaluation_area: {holds: [1.0669954N 40.0189540W], excludes: [1.0659444N 39.9777029W]}
    RIGHT initial climb (first heading):
      evaluation_area: {excludes: [1.0659189N 39.9772043W]}
    COURSES initial climb:
      evaluation_area: {holds: [1.0085173N 40.0047897W], excludes: [1.0085348N 40.0052886W]}
    COURSES leg 3:
      primary_area:
        holds: [1.1352587N 40.0429430W, 1.1339907N 39.9669696W]
        excludes: [1.1352753N 40.0434419W, 1.1339907N 39.9664704W]

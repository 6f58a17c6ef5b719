# The surfaces after a VI leg that turns early.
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
fixes: {EAST: 1.1675648N 39.7838374W, AHEAD: 1.2863270N 39.9146272W}
routes:
  LEAST: {runway: '36', legs: [{path: VI, course: 360 degM}, {path: CF, fix: EAST, true_course: 60.004 degT}]}
  LONGER: {runway: '36', legs: [{path: VI, course: 360 degM}, {path: CF, fix: AHEAD, true_course: 20.002 degT}]}
test:
  says: >-
    LEAST meets its course after 2.505 NM, and the surface starts there at 479.8 ft. The mast is 1 NM on and 320.2 ft
    higher, and needs 102 ft of clearance, so 423 ft/NM. From the DER it would need only 264. LONGER meets its course
    after 3 NM, and only the standard construction holds the hill. That is 4.67 NM from the baseline, where the surface
    is at 809 ft.
  obstacles:
  - {id: mast, position: 1.0587048N 40.0000000W, elevation: 800 ft}
  - {id: hill, position: 1.0692891N 40.0373831W, elevation: 3800 ft}
  expect:
    LEAST: {minimum_gradient: 423 ft/NM, controlling_obstacle: mast}
    LONGER leg 2: {controlling_obstacle: mast}
    LONGER leg 2 (standard turn): {controlling_obstacle: hill, penetration: {value: 2991 ft, within: 4 ft}}
    LONGER: {controlling_obstacle: hill}

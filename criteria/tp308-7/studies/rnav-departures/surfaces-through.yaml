# Obstacles a foot through the surfaces of a straight RNAV departure with a clearway of 800 ft.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 7000 ft
rnav: true
ends_under_radar: true
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, threshold_elevation: 60 ft, end_elevation: 100
      ft, clearway: 800 ft}
fixes: {A: 1.1004932N 40.0000000W, B: 1.2344840N 40.0000000W, C: 1.3684747N 40.0000000W, E: 1.6699532N 40.0000000W}
routes:
  AHEAD:
    runway: '36'
    legs:
    - {path: DF, fix: A, fly_over: true}
    - {path: TF, fix: B}
    - {path: TF, fix: C}
transitions:
  OUT:
  - {path: IF, fix: C}
  - {path: TF, fix: E}
test:
  says: The surface starts at 110 ft. The 30 NM circle is crossed 29.34 NM from the DER.
  obstacles:
  - {id: near, position: 1.0334977N 39.9950082W, elevation: 394.81 ft}
  - {id: primary, position: 1.1674886N 40.0000000W, elevation: 1610.03 ft}
  - {id: secondary, position: 1.3014791N 40.0416025W, elevation: 3017.66 ft}
  - {id: far, position: 1.5862092N 40.0000000W, elevation: 5407.60 ft}
  expect:
    AHEAD initial climb:
      controlling_obstacle: near
      penetration: {value: 1 ft, within: 0.3 ft}
    AHEAD leg 2:
      controlling_obstacle: primary
      penetration: {value: 1 ft, within: 0.3 ft}
    AHEAD OUT leg 1:
      controlling_obstacle: far
      penetration: {value: 1 ft, within: 0.3 ft}
      primary_area:
        holds: [1.4890660N 39.9669653W, 1.4940901N 39.9336808W, 1.7031995N 40.0000000W]
        excludes: [1.4890660N 39.9664660W, 1.4940900N 39.9331815W, 1.7037020N 40.0000000W]
      evaluation_area:
        holds: [1.4689672N 40.0496765W, 1.5192123N 40.0996047W]
        excludes: [1.4689672N 40.0501758W, 1.5192122N 40.1001039W]
    AHEAD leg 3:
      controlling_obstacle: secondary
      penetration: {value: 1 ft, within: 0.3 ft}
    AHEAD: {minimum_gradient: 201 ft/NM, gradient_is_steep_enough: fail, departure_altitude: 7100 ft}
    OUT: {route_is_assessed: pass, transition_is_cleared: pass}

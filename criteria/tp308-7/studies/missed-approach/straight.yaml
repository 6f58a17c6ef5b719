# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: straight
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.008353N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.016707N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
categories: [C]
circling_categories: []
fixes:
  NAV: {position: 29.949879N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.000000N 40.000000W
  END: {position: 30.334129N 40.000000W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]

test:
  says: >-
    The surface starts at 600 - 250 = 350 ft. The secondary obstacles are 0.5 NM outside the primary area, whose edge
    is at 1,506.9 ft there. The climb is 760.5 / (0.76 x 5) ft/NM, and is held to 600 + 1,157.9 / 0.76 ft. At 20 NM
    the surface is at 3,388 ft.
  obstacles:
    - {id: primary, position: 30.083533N 39.980789W, elevation: 1110.5 ft}
    - {id: primary-below, position: 30.083533N 40.019211W, elevation: 1108.5 ft}
    - {id: secondary, position: 30.123728N 39.941073W, elevation: 1761.1 ft}
    - {id: secondary-below, position: 30.123728N 40.058927W, elevation: 1759.1 ft}
    - {id: highest, position: 30.317402N 39.924902W, elevation: 2601.0 ft}
    - {id: equivalent, position: 30.317388N 39.903720W, elevation: 3100.0 ft}
    - {id: outside, position: 30.283960N 39.884314W, elevation: 9000.0 ft}
  expect:
    missed approach C:
      evaluation_area:
        holds: [30.125332N 39.930513W, 30.125332N 40.069487W, 30.283961N 40.115306W, 30.333964N 40.000000W]
        excludes: [30.125232N 39.930152W, 30.125232N 40.069848W, 30.283960N 40.115686W, 30.334294N 40.000000W]
      primary_area:
        holds: [30.125322N 39.950699W, 30.283989N 40.076808W]
        excludes: [30.125260N 39.950326W, 30.283988N 40.077188W]
      penetrations:
        - "missed approach C, the straight area: primary"
        - "missed approach C, the straight area: secondary"
      surface_is_clear: fail
      required_gradient: 201 ft/NM
      required_gradient_altitude: 2200 ft
      controlling_obstacle: highest
      minimum_altitude: 3700 ft
      altitude_is_high_enough: pass
      end_surface_elevation: 3388 ft
      climb_ends_by_the_clearance_limit: pass
    "missed approach C, the straight area: primary":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, the straight area: secondary":
      penetration: {value: 1 ft, within: 0.3 ft}
    straight-in C:
      minimum_altitude: 620 ft

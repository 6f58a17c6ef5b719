# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: unguided-with-a-gradient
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
  END: {position: 30.334129N 40.000000W, type: waypoint, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: DF, fix: END, altitude: 4000 ft}
minima: [{line: straight-in, altitude: 600 ft}]
missed_approach_climb: {gradient: 450 ft/NM, up_to: 3300 ft}

test:
  says: >-
    Without guidance all is primary, and the area grows on to 6.95 NM at 18 NM. The surface rises 0.76 x 450 ft/NM for
    the 6 NM that it takes to reach 3,300 ft, and then at 40:1.
  obstacles:
    - {id: steep, position: 30.083533N 39.980789W, elevation: 2061.0 ft}
    - {id: steep-below, position: 30.083533N 40.019211W, elevation: 2059.0 ft}
    - {id: after, position: 30.167065N 39.980773W, elevation: 3010.6 ft}
    - {id: after-below, position: 30.167065N 40.019227W, elevation: 3008.6 ft}
  expect:
    missed approach C:
      primary_area:
        holds: [30.300699N 39.866375W, 30.125332N 40.069487W]
        excludes: [30.300599N 39.866013W, 30.125232N 40.069848W]
      penetrations:
        - "missed approach C, the straight area: steep"
        - "missed approach C, the straight area: after"
      steep_gradient_is_approved: needs-approval
      minimum_altitude: 4100 ft
      altitude_is_high_enough: fail
    "missed approach C, the straight area: steep":
      penetration: {value: 1 ft, within: 0.3 ft}
    "missed approach C, the straight area: after":
      penetration: {value: 1 ft, within: 0.3 ft}

format: 1
kind: approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 20 ft, vertical: 3 ft}
obstacle_accuracy: {horizontal: 20 ft, vertical: 3 ft}
airport: {name: TEST, position: 45.008228N 075.000000W, elevation: 100 ft, variation: 0E, status: certified}
altimeter: local
runways:  # 6,000 ft long, running north
  36: {threshold: 45.000000N 075.000000W, end: 45.016456N 075.000000W, width: 200 ft,
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft, landing_surface: non-instrument}
  18: {threshold: 45.016456N 075.000000W, end: 45.000000N 075.000000W, width: 200 ft}
fixes:
  VOR: {position: 44.916675N 075.000000W, type: VOR/DME, variation: 0E}  # 5 NM before the threshold
  MAP: 45.000000N 075.000000W
  END: 45.249968N 075.000000W
  EARLY: 44.973336N 075.000000W  # 1.6 NM before it
type: VOR
runway: 36
facility: VOR
final:
  - {path: IF, fix: VOR, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: EARLY, role: MAP}
missed_approach:
  - {path: TF, fix: END, altitude: 4000 ft}
categories: [A]

test:
  says: >-
    A non-instrument runway allows no HAT under 500 ft. The missed approach point is 1.84 SM from the threshold, which
    outweighs the table's 1.5 SM.
  ground: 100 ft
  expect:
    straight-in A: {minimum_altitude: 600 ft, controlled_by: the least height, visibility: 2.00 SM}
    circling A: {minimum_altitude: 600 ft, visibility: 2.00 SM}

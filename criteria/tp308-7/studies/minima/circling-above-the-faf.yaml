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
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft, landing_surface: precision}
  18: {threshold: 45.016456N 075.000000W, end: 45.000000N 075.000000W, width: 200 ft}
fixes:
  VOR: {position: 44.916675N 075.000000W, type: VOR/DME, variation: 0E}  # 5 NM before the threshold
  MAP: 45.000000N 075.000000W
  END: 45.249968N 075.000000W
type: VOR
runway: 36
facility: VOR
final:
  - {path: IF, fix: VOR, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: TF, fix: END, altitude: 4000 ft}
categories: [D]
circling_categories: [D]

test:
  says: 1,401 + 300 rounds up to 1,720 ft, which is above the FAF.
  ground: 100 ft
  obstacles:
    - {id: hill, position: 44.997245N 074.947153W, elevation: 1401 ft}  # 2.25 NM east of the threshold
  expect:
    circling D: {minimum_altitude: 1720 ft, controlled_by: the circling area, circling_mda_is_not_above_the_faf: fail}

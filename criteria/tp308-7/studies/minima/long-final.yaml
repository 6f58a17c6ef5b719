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
    threshold_elevation: 100 ft, touchdown_zone_elevation: 100 ft}
  18: {threshold: 45.016456N 075.000000W, end: 45.000000N 075.000000W, width: 200 ft}
fixes:
  VOR: {position: 44.875845N 075.000000W, type: VOR/DME, variation: 0E}  # 7.45 NM before the threshold
  MAP: 45.000000N 075.000000W
  END: 45.249968N 075.000000W
  STEP: 44.900843N 075.000000W  # 5.95 NM before it
type: VOR
runway: 36
facility: VOR
final:
  - {path: IF, fix: VOR, role: FAF, altitude: 2400 ft}
  - {path: TF, fix: STEP, role: stepdown, dme_navaid: VOR, altitude: 1900 ft}
  - {path: TF, fix: MAP, role: MAP}
missed_approach:
  - {path: TF, fix: END, altitude: 4000 ft}
categories: [A]

test:
  says: The 75 ft for a final of 7.45 NM ends at a stepdown fix that is within 6 NM of the runway.
  ground: 100 ft
  expect:
    VOR to STEP: {controlling_clearance: 325 ft}
    STEP to MAP: {controlling_clearance: 250 ft}
